"""Random stories, played against the whole bot and judged by an oracle that shares no code with it.

The players:  `plots`, with their `staging`, aim the `verbs`, `talking`, `people` and `events` at each other. `story`
              plays them through the `desk`, and `dice` choose the rest.
The judges:   `referee` rules on each decision, `outside` on what follows from each event, `watch` on each write and
              message, and `rest` on the doors once all is quiet.
They go by:   the `facts`, with their `ledger`, and their own models: `rights`, `policy`, `paths` and `times`.
Both:         `cast` is the people, and `wording` and `plain` all that is typed into Slack or read from it.

`many` has the verbs and the plots for many people at once. PINs and links have stories of their own, in
`visits`, which the `keyring` judges. So do groups and teams, in `clubs`, `club_crowds` and `club_people`, which the
`register` judges by the `charter`.

To add a verb, write it in `verbs`, with its words in `wording` and its ruling in `referee`, and give it a plot.
"""
