# How a spreadsheet in this language writes numbers and dates, and heads its columns.
separator: ","
decimal: "."
thousands: ","
date-order: "" # dmy or mdy, in a language that has only one
months: January February March April May June July August September October November December
# The titles of a roster's columns, the likeliest first. Capitals, accents and punctuation don't count.
columns:
  file: [file, file name, files, path, file path, document, essay file]
  pupil: [pupil, student, pupil name, student name, pupil's name, student's name, full name, learner, author, pupils, students]
  name: [last name, surname, family name, name]
  first-name: [first name, given name, forename]
  assignment: [assignment, assignment name, task, homework, title, topic, essay]
  date: [date, due date, due, submitted, date submitted, submission date, handed in]
