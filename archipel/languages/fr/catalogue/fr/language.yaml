name: français
