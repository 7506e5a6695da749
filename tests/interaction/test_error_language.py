def test_the_editor_tells_a_failure_in_the_language_of_explanations(program, essay, tmp_path):
    desk = program(essay("Hello."), explain_in="fr").desk
    desk.run((tmp_path / "lost.txt").read_bytes)
    assert desk.notice.endswith("lost.txt: aucun fichier ou dossier de ce nom")
