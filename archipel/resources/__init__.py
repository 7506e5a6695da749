"""Where data comes from and goes: packs, YAML files, catalogues, the disk cache, safe writes."""
