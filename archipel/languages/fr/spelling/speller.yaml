# The keys are explained in the English file of this name.
letters: abcdefghijklmnopqrstuvwxyzàâæçéèêëîïôœùûüÿ
sure: 0.92
leave-alone:
  lower: {in-use: 0.5, never-seen: 0.8}
  opening: {in-use: 0.3, never-seen: 0.6}
  capital: {in-use: 0.3, never-seen: 0.45}
  upper: {in-use: 0.2, never-seen: 0.3}
  likely-word: 0.15
  rarest-fix-of-a-name: 3.9
expected: [form, gender, number, person]
