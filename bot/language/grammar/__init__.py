"""From what someone typed to a command.

words, spelling, reader      cut the line into words, spell each one way, and match rules against them
dates, clocks, lengths       the pieces of a time
clauses, roles, when         find a WHEN's clauses, settle what each stands for, and work out the schedule
fillers, lexicon, reasons    tell what can be left out, and what is only the reason
request_line, verbs          read a request, and the other verbs
commands                     choose the verb; `parse` is the way in
"""
