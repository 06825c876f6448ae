BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 09:53:36.733681+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'access-bot','lines_and_fences','2026-12-21 09:53:36.739934+00:00');
CREATE TABLE calls (at text not null, purpose text not null) strict;
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
INSERT INTO "changes" VALUES(1,1,'{"id":1,"at":"2027-01-11T09:05:00Z","principal":{"key":"lee@example.com"},"door_id":106,"before":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"after":null,"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"ended_grants":[],"ended":[],"spared":[],"joined":[],"left":[],"doors":[],"as_written":null,"fences_seen":1,"digest":1,"decided_by":null,"undo_order":null}');
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
INSERT INTO "doors" VALUES(-263761032867582,'',0,0);
INSERT INTO "doors" VALUES(-217329283918038,'',0,0);
INSERT INTO "doors" VALUES(-137037461511557,'',0,0);
INSERT INTO "doors" VALUES(-17821752083852,'',0,0);
INSERT INTO "doors" VALUES(-6444265070225,'',0,0);
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":true,"offline":false,"no_links":null,"group":null}',0,0);
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',0,0);
INSERT INTO "doors" VALUES(103,'{"id":103,"name":"Server room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',0,0);
INSERT INTO "doors" VALUES(104,'{"id":104,"name":"Workshop","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":true,"offline":false,"no_links":null,"group":null}',0,0);
INSERT INTO "doors" VALUES(105,'{"id":105,"name":"Meeting room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',1,0);
INSERT INTO "doors" VALUES(106,'{"id":106,"name":"Car park","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',0,0);
CREATE TABLE events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
INSERT INTO "events" VALUES(1,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Default”.','{"source": ""}','0516e02aeea7af2a55df5b244736d9cf7635d9c82760033740a2395e983d8edd');
INSERT INTO "events" VALUES(2,'2027-01-11T09:00:00.000000+00:00','admins.changed',NULL,NULL,NULL,NULL,'The admins are now: U0ADA,S0SECURITY.','{}','0fc6438d0ce8b2ec4e7fb412de13293cff82fd287aaad416f573f4a8f7a6583a');
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','request.filed','U0JO',102,'jo@example.com',1,'Jo Silva filed request 1 for Jo Silva (jo@example.com): Admin at Lab, until the end of Fri 15 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: prototype: “tests” & 🚪
second line','{}','d3866fd92e2fa06f8d2223992f6d619c1cf01853b1eabdfdaeb1bc372234f051');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'jo@example.com',1,'Ada Nowak approved request 1 (1 of 1).','{"access_before": [{"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}], "access_after": [{"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}, {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}]}','d8a7dc4c7c0ffc514d439aa1f322d2d3c215ea168b51ad55efd01b1d9876cc7f');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'jo@example.com',1,'The bot changed the record of Jo Silva (jo@example.com) on Lab from “Guest, Mon–Fri 09:00–17:00, with no end (Europe/Warsaw)” to “Admin, until the end of Fri 15 Jan 2027 (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "after": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "df5dd068-d4f3-4732-95ed-8cd839a7e083"}','3e6e32c7fe310b2217d81704bb5650888f546d98e2d9bfed0c0acd7487d112eb');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'jo@example.com',1,'Request 1, Jo Silva at Lab: granted.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','38465d7465466cc009747c244e2aabe3a0f1acab0368546a0f969696d80186bc');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',2,'Lee Moreau filed request 2 for Lee Moreau (lee@example.com): Guest at Workshop, Mon–Fri 09:00–17:00, until the end of Wed 30 Jun 2027 (Europe/Warsaw). Rule: Default. Reason: tests','{}','345b1624bcbe5754652453b14ab4a813567c9ffa7006e95d54308d8345b6185a');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'lee@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{"access_before": [], "access_after": [{"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-06-30T22:00:00+00:00", "days": "Mon-Fri", "hours": "09:00:00-17:00:00", "zone": "Europe/Warsaw"}]}','9ff9a7d508a71a405893c7549b0b6729d5889dbf54a3f3d629d3b8d64b522eed');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'lee@example.com',2,'The bot changed the record of Lee Moreau (lee@example.com) on Workshop from “no record” to “Guest, Mon–Fri 09:00–17:00, until Fri 26 Mar 2027, 17:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-03-26T16:00:00+00:00", "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "correlation_id": "b39cc72d-4a82-4b29-9a7c-c263bbda4cc5"}','6b52f391ed550d45d3df66390d4c33a2278c66e9756f547c0b8b1c451acba1e0');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'lee@example.com',2,'Request 2, Lee Moreau at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-06-30T22:00:00+00:00", "days": "Mon-Fri", "hours": "09:00:00-17:00:00", "zone": "Europe/Warsaw"}}','f19248d6f80a48b3422688ed3d2596eff41f319bae117577430f1e9cb18323c5');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',105,'ana@example.org',3,'Lee Moreau filed request 3 for ana@example.org: Guest at Meeting room, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: tests','{}','20022a2b57ce6e5e472895f402f0a1a9516ffc234580573e2452e5985b9a3871');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol@example.com',NULL,'Sol Rivera''s address in Slack changed from sol@example.com to sol.rivera@example.com.','{}','5b2817a8158e8e86671c8d34821a8da6a76991221422e4b6e903fd50353cd17f');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol.rivera@example.com',NULL,'Sol Rivera''s address in Slack changed from sol@example.com to sol.rivera@example.com.','{}','dce41c8307dc7a8161b22ba9ad0ad7f9f8e6e0b3e8d3feef7383d2a20cfcf394');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','person.inherited',NULL,NULL,'sol@example.com',NULL,'Pat Novak now has sol@example.com, which was Sol Rivera''s.','{}','6815adcb672a4c04ed116226ca7938614b496ead2a30a9a132777b313b9df303');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'pat@example.com',NULL,'Pat Novak''s address in Slack changed from pat@example.com to sol@example.com.','{}','fd0368905614f787cf11c8b34cce5abb81b4ff84814a32fa3cd07e7e94d5e5fb');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol@example.com',NULL,'Pat Novak''s address in Slack changed from pat@example.com to sol@example.com.','{}','a3bc92ebf8208c5fe71501ec0280668179ce5c506c54f725966b4563822fa896');
INSERT INTO "events" VALUES(17,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,106,'lee@example.com',NULL,'Car park: Lee Moreau (lee@example.com) was removed in Tedee. It was Guest, always.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null}','6364ec99cb15189b69e968d2812b2e35d0554d610e827bf8429b4a19c10651ac');
INSERT INTO "events" VALUES(18,'2027-01-11T09:05:00.000000+00:00','review.opened','U0ADA',104,NULL,NULL,'Review 1 of Workshop was opened by Ada Nowak.','{}','46ab65f55179344a3c99e6d8bb69c514758398a05f85e620613d13660a335955');
INSERT INTO "events" VALUES(19,'2027-01-11T09:05:00.000000+00:00','person.offboarded','U0ADA',NULL,'iris@example.com',NULL,'Ada Nowak offboarded iris@example.com: the visit is over','{}','a05cce3d346fa4ac4a7906fb5fe91173eb49c848f8bb21583bccfc051b958bea');
INSERT INTO "events" VALUES(20,'2027-01-11T09:05:00.000000+00:00','record.revoking','U0ADA',105,'iris@example.com',NULL,'Revoking the record of iris@example.com on Meeting room. Offboarded by Ada Nowak: the visit is over','{"access_before": [{"level": "Guest", "remote": false, "start": null, "end": "2027-02-10T00:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}], "access_after": []}','6e2f081d43569100a6253a133ea8a03d9d0afc170784e29251c6e8da709403d0');
INSERT INTO "events" VALUES(21,'2027-01-11T09:05:00.000000+00:00','tedee.write',NULL,105,'iris@example.com',NULL,'The bot changed the record of iris@example.com on Meeting room from “Guest, until Wed 10 Feb 2027, 01:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": "2027-02-10T00:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "1a185bd6-afe8-41fb-b52c-8d4bca59a1eb"}','bdf5b8bab26be5cb57439f2e5aed524d858a45954fa243fb1c9a4f35d8149800');
INSERT INTO "events" VALUES(22,'2027-01-11T09:05:00.000000+00:00','record.revoked','U0ADA',105,'iris@example.com',NULL,'Tedee confirmed that the record of iris@example.com on Meeting room is revoked.','{}','3bf38323f1fd0ba034aef1f68dbb89a0d6bc555cc458675ae27439414af2a2a2');
INSERT INTO "events" VALUES(23,'2027-01-11T09:05:00.000000+00:00','person.offboarding_ended',NULL,NULL,'iris@example.com',NULL,'Offboarded: iris@example.com.','{"report": ["\u2713 Meeting room: can no longer get in."]}','c1de30269310daf732212dd45d4e82193c96f70a24cc2ba4dbb4ed9320c95cf1');
INSERT INTO "events" VALUES(24,'2027-01-11T09:05:00.000000+00:00','record.revoking','U0ADA',104,'victor@example.com',NULL,'Revoking the record of Victor Lind (victor@example.com) on Workshop. By Ada Nowak.','{"access_before": [{"level": "Admin", "remote": true, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}], "access_after": []}','816c514a082c07a5c862c1912b48eb3a4b7d60396d72faa6e07a68680914dbc7');
INSERT INTO "events" VALUES(25,'2027-01-11T09:05:00.000000+00:00','person.left',NULL,NULL,'kim@example.com',NULL,'Slack deactivated Kim Tanaka.','{}','18580585361f53747c38f1fd629e4a194fa66d64984fd736487a1c83521da205');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,S0SECURITY');
INSERT INTO "facts" VALUES('audit_length','25');
INSERT INTO "facts" VALUES('catalog_version','8859910ef6174416ae9456d7ecd13701');
INSERT INTO "facts" VALUES('clocks_agreed','yes');
INSERT INTO "facts" VALUES('door_bindings','{}');
INSERT INTO "facts" VALUES('first_sync_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('people_synced_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('policy','');
INSERT INTO "facts" VALUES('round_started_at','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('tedee_account','access-bot@example.com');
INSERT INTO "facts" VALUES('usergroups_read','S0SECURITY');
INSERT INTO "facts" VALUES('workspace','T0SANDBOX ');
CREATE TABLE fences (id integer primary key, door_id integer, principal text not null, doc text not null) strict;
INSERT INTO "fences" VALUES(1,106,'lee@example.com','{"id":1,"door_id":106,"principal":{"key":"lee@example.com"},"cause":{"kind":"changed_in_tedee","by":null,"text":"","number":null,"at":"2027-01-11T09:05:00Z","length":null}}');
INSERT INTO "fences" VALUES(2,NULL,'iris@example.com','{"id":2,"door_id":null,"principal":{"key":"iris@example.com"},"cause":{"kind":"offboarded","by":"U0ADA","text":"the visit is over","number":null,"at":"2027-01-11T09:05:00Z","length":null}}');
INSERT INTO "fences" VALUES(3,104,'victor@example.com','{"id":3,"door_id":104,"principal":{"key":"victor@example.com"},"cause":{"kind":"revoked","by":"U0ADA","text":"","number":null,"at":"2027-01-11T09:05:00Z","length":null}}');
INSERT INTO "fences" VALUES(4,NULL,'kim@example.com','{"id":4,"door_id":null,"principal":{"key":"kim@example.com"},"cause":{"kind":"left","by":"U0KIM","text":"","number":null,"at":"2027-01-11T09:05:00Z","length":null}}');
CREATE TABLE former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
INSERT INTO "former_emails" VALUES('U0KIM','kim@example.com');
INSERT INTO "former_emails" VALUES('U0PAT','pat@example.com');
INSERT INTO "former_emails" VALUES('U0SOL','sol@example.com');
CREATE TABLE grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
INSERT INTO "grants" VALUES(1,'granted',1,102,'jo@example.com','{"id":1,"request_id":1,"line":1,"door_id":102,"principal":{"key":"jo@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"},"verbatim":null},"approved_at":"2027-01-11T09:00:00Z","restricts":false,"state":"granted","cause":null,"idle":null,"closed_at":null}');
INSERT INTO "grants" VALUES(2,'granted',2,104,'lee@example.com','{"id":2,"request_id":2,"line":2,"door_id":104,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-06-30T22:00:00Z","days":[0,1,2,3,4],"hours":{"start":"09:00:00","end":"17:00:00"},"zone":"Europe/Warsaw"},"verbatim":null},"approved_at":"2027-01-11T09:00:00Z","restricts":false,"state":"granted","cause":null,"idle":null,"closed_at":null}');
CREATE TABLE groups (id text primary key, doc text not null) strict, without rowid;
INSERT INTO "groups" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','{"id":"00000001-5717-4562-b3gc-2c963f66afa6","name":"Everyone","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000002-5717-4562-b3gc-2c963f66afa6","name":"Engineering Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000003-5717-4562-b3gc-2c963f66afa6','{"id":"00000003-5717-4562-b3gc-2c963f66afa6","name":"Development Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000004-5717-4562-b3gc-2c963f66afa6","name":"Management Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','{"id":"00000005-5717-4562-b3gc-2c963f66afa6","name":"Cleaning Service","organization":7,"readable":true,"gone":false}');
CREATE TABLE handovers (id integer primary key, principal text not null, doc text not null) strict;
INSERT INTO "handovers" VALUES(1,'sol@example.com','{"id":1,"principal":{"key":"sol@example.com"},"person_id":"U0PAT","at":"2027-01-11T09:00:00Z","last_event":13}');
CREATE TABLE member_history (
            id integer primary key, email text not null, group_id text not null references groups,
            at text not null, present integer not null
        ) strict;
INSERT INTO "member_history" VALUES(1,'ada@example.com','00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(2,'max@example.com','00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(3,'sam@example.com','00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(4,'jo@example.com','00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(5,'kim@example.com','00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(6,'kim@example.com','00000003-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(7,'noor@example.com','00000005-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(8,'sam@example.com','00000005-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(9,'ada@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(10,'jo@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(11,'kim@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(12,'lee@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(13,'max@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(14,'sam@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(15,'sol@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00',1);
CREATE TABLE members (
            group_id text not null references groups, email text not null, name text not null, ours integer not null default 0,
            primary key (group_id, email)
        ) strict, without rowid;
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','ada@example.com','Ada Nowak',0);
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','jo@example.com','Jo Silva',0);
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka',0);
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','lee@example.com','Lee Moreau',0);
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','max@example.com','Max Weber',0);
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor',0);
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','sol@example.com','Sol Rivera',0);
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','jo@example.com','Jo Silva',0);
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka',0);
INSERT INTO "members" VALUES('00000003-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka',0);
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','ada@example.com','Ada Nowak',0);
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','max@example.com','Max Weber',0);
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor',0);
INSERT INTO "members" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','noor@example.com','Noor Haddad',0);
INSERT INTO "members" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor',0);
CREATE TABLE messages (
            id integer primary key, topic text not null, subject text not null, target text not null,
            doc text not null
        ) strict;
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"65a1a8a17c334156afdd43be91ae74d3","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"ed0100835dc65f918158c79e90e4195bda7bfdac27fceb8b807325deb5699cb8"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"02037962d0f349b5999348cdd0771122","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000009","drawn":"3d77547a4305d7757f3e0628db4a56babb8210c8c433a9270fd86a67893505c4"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"84bdd9367c6d4022af63c1b228daf5cb","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000016","drawn":"0fba608905a3c11e2647c8cdf186803e6f85e5361760dd00e5cce6c37e60527b"}');
INSERT INTO "messages" VALUES(5,'digest','1','U0ADA','{"id":5,"topic":"digest","subject":"1","target":"U0ADA","token":"9a4e8064acea43cd91d9108fe251ec40","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000006","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(6,'digest','1','U0MAX','{"id":6,"topic":"digest","subject":"1","target":"U0MAX","token":"e881f127b439440bb8e17421bf712c7a","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000007","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(7,'digest','1','U0SOL','{"id":7,"topic":"digest","subject":"1","target":"U0SOL","token":"d382a8e535054903b8e7caa3eca186fa","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0SOL","ts":"1799658300.000008","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(8,'review','1','U0MAX','{"id":8,"topic":"review","subject":"1","target":"U0MAX","token":"11abc241a4dd4d46a15015d5df7a4ef1","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000011","drawn":"4e8a82baa0b659c39349df82e0312c2d27e7955e3353508d8f5d3f07f84cae40"}');
INSERT INTO "messages" VALUES(9,'review','1','U0SOL','{"id":9,"topic":"review","subject":"1","target":"U0SOL","token":"3fd76a23cd1549a6b0f0cc52116eb744","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0SOL","ts":"1799658300.000012","drawn":"4e8a82baa0b659c39349df82e0312c2d27e7955e3353508d8f5d3f07f84cae40"}');
INSERT INTO "messages" VALUES(11,'leaver','U0KIM','U0ADA','{"id":11,"topic":"leaver","subject":"U0KIM","target":"U0ADA","token":"a7449dc9778e4b16a79c6e269a2a238d","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(12,'leaver','U0KIM','U0MAX','{"id":12,"topic":"leaver","subject":"U0KIM","target":"U0MAX","token":"24657a488b984f25ad9e0fe6b1566ec6","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(13,'leaver','U0KIM','U0SOL','{"id":13,"topic":"leaver","subject":"U0KIM","target":"U0SOL","token":"f3f1194312bb495494b1bacd1498fac9","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
CREATE TABLE offboardings (id integer primary key, is_open integer not null, doc text not null) strict;
INSERT INTO "offboardings" VALUES(1,0,'{"id":1,"who":"iris@example.com","name":"iris@example.com","absent":true,"by":"U0ADA","at":"2027-01-11T09:05:00Z","reason":"the visit is over","addresses":[{"key":"iris@example.com"}],"next_request":4,"doors":[105],"cancelled":[],"hosted":[],"deferred":[],"unchecked":[],"is_open":false}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',105,'iris@example.com','{"id":1,"door_id":105,"principal":{"key":"iris@example.com"},"kind":"revoke record","cause":{"kind":"offboarded","by":"U0ADA","text":"the visit is over","number":null,"at":"2027-01-11T09:05:00Z","length":null},"level":0,"request_id":null,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(2,'open',104,'victor@example.com','{"id":2,"door_id":104,"principal":{"key":"victor@example.com"},"kind":"revoke record","cause":{"kind":"revoked","by":"U0ADA","text":"","number":null,"at":"2027-01-11T09:05:00Z","length":null},"level":1,"request_id":null,"digest":null,"state":"open"}');
CREATE TABLE organization_users (organization integer not null, email text not null, number integer, at text not null, primary key (organization, email)) strict, without rowid;
INSERT INTO "organization_users" VALUES(7,'ada@example.com',1133407056,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'jo@example.com',635844061,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'kim@example.com',1722396939,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'lee@example.com',324147110,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'max@example.com',988569229,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'noor@example.com',119047769,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'sam@example.com',988846068,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "organization_users" VALUES(7,'sol@example.com',838226422,'2027-01-11T09:00:00.000000+00:00');
CREATE TABLE people (id text primary key, email text, doc text not null) strict, without rowid;
INSERT INTO "people" VALUES('U0ADA','ada@example.com','{"id":"U0ADA","name":"Ada Nowak","email":"ada@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0DOORBOT',NULL,'{"id":"U0DOORBOT","name":"door-access","email":null,"status":"bot","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0GUS','gus@example.com','{"id":"U0GUS","name":"Gus Berg","email":"gus@example.com","status":"guest","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0JO','jo@example.com','{"id":"U0JO","name":"Jo Silva","email":"jo@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0KIM','kim@example.com','{"id":"U0KIM","name":"Kim Tanaka","email":"kim@example.com","status":"deactivated","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0LEE','lee@example.com','{"id":"U0LEE","name":"Lee Moreau","email":"lee@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0MAX','max@example.com','{"id":"U0MAX","name":"Max Weber","email":"max@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0PAT','sol@example.com','{"id":"U0PAT","name":"Pat Novak","email":"sol@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0SAM','sam@example.com','{"id":"U0SAM","name":"Sam Okafor","email":"sam@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('U0SOL','sol.rivera@example.com','{"id":"U0SOL","name":"Sol Rivera","email":"sol.rivera@example.com","status":"member","updated":0,"link":null}');
INSERT INTO "people" VALUES('USLACKBOT',NULL,'{"id":"USLACKBOT","name":"Slackbot","email":null,"status":"bot","updated":0,"link":null}');
CREATE TABLE previews (token text primary key, at text not null, doc text, used integer not null) strict;
INSERT INTO "previews" VALUES('7cb1c587d3824223b213e02d59f7b226','2027-01-11T09:00:00.000000+00:00','{"token":"7cb1c587d3824223b213e02d59f7b226","person_id":"U0KIM","at":"2027-01-11T09:00:00Z","form":{"action":"new_request","subject":"","values":{"doors":[103],"level":"GUEST","options":[],"reason":"swap disks","problem":"","understood":"","when":"custom","start":"2027-01-12","start_time":"12:00","end":"2027-01-12","end_time":"18:00"},"channel":""},"file":{"actor":{"id":"U0KIM","name":"Kim Tanaka","email":"kim@example.com","status":"member","updated":0,"link":null},"principal":{"key":"kim@example.com"},"asks":[{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T12:00:00","end":"2027-01-12T18:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}}],"reason":"swap disks","emergency":false,"visitor":""},"extend":null,"cancel":null,"shown":[{"id":4,"line":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0KIM","principal":{"key":"kim@example.com"},"recipient":"self","subject":"U0KIM","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T12:00:00","end":"2027-01-12T18:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"swap disks","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"visitor":""}]}',0);
CREATE TABLE readings (
            id integer primary key, door_id integer not null references doors,
            first_at text not null, last_at text not null
        ) strict;
INSERT INTO "readings" VALUES(1,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(2,-6444265070225,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(3,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(4,-137037461511557,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(5,-17821752083852,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(6,-263761032867582,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(7,101,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(8,-217329283918038,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(9,105,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(10,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(11,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(12,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(13,106,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(14,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(15,101,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(16,104,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
CREATE TABLE record_history (
            id integer primary key, door_id integer not null references doors, principal text not null,
            at text not null, doc text
        ) strict;
INSERT INTO "record_history" VALUES(1,106,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(2,106,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(3,106,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(4,102,'group:00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(5,102,'group:00000003-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"name":"Development Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(6,102,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(7,102,'group:00000005-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000005-5717-4562-b3gc-2c963f66afa6"},"name":"Cleaning Service","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(8,102,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-102","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(9,102,'jo@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T08:00:00.000Z\",\"dayEndTime\":\"2020-12-14T16:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(10,101,'group:00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000006-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000001-5717-4562-b3gc-2c963f66afa6"},"name":"Everyone","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"06:00:00","end":"19:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T06:00:00.000Z\",\"dayEndTime\":\"2020-12-14T19:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(11,101,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-101","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(12,101,'noor@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000008-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(13,101,'sol@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000007-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(14,105,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(15,105,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(16,105,'iris@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000013-5717-4562-b3gc-2c963f66afa6","principal":{"key":"iris@example.com"},"name":"iris@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":"2027-02-10T00:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":true,"ours":false}');
INSERT INTO "record_history" VALUES(17,103,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(18,103,'max@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(19,103,'sol@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(20,104,'group:00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(21,104,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(22,104,'victor@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(23,102,'jo@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(24,104,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-03-26T16:00:00Z","days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(25,106,'lee@example.com','2027-01-11T09:05:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(26,105,'iris@example.com','2027-01-11T09:05:00.000000+00:00',NULL);
CREATE TABLE records (
            door_id integer not null references doors, principal text not null, doc text not null,
            since text not null, primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "records" VALUES(101,'access-bot@example.com','{"id":"own-101","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(101,'group:00000001-5717-4562-b3gc-2c963f66afa6','{"id":"00000006-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000001-5717-4562-b3gc-2c963f66afa6"},"name":"Everyone","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"06:00:00","end":"19:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T06:00:00.000Z\",\"dayEndTime\":\"2020-12-14T19:00:00.000Z\"}"},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(101,'noor@example.com','{"id":"00000008-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(101,'sol@example.com','{"id":"00000007-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'access-bot@example.com','{"id":"own-102","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"0000000b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000003-5717-4562-b3gc-2c963f66afa6','{"id":"0000000c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"name":"Development Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"0000000d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000005-5717-4562-b3gc-2c963f66afa6','{"id":"0000000a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000005-5717-4562-b3gc-2c963f66afa6"},"name":"Cleaning Service","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'jo@example.com','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'access-bot@example.com','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'max@example.com','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'sol@example.com','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'access-bot@example.com','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'lee@example.com','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-03-26T16:00:00Z","days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'victor@example.com','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'access-bot@example.com','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'access-bot@example.com','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        , line integer not null default 0) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0JO','jo@example.com','{"id":1,"line":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0JO","principal":{"key":"jo@example.com"},"recipient":"self","subject":"U0JO","ask":{"doors":[102],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-16T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"prototype: “tests” & 🚪\nsecond line","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"visitor":""}',1);
INSERT INTO "requests" VALUES(2,'approved',0,'U0LEE','lee@example.com','{"id":2,"line":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-07-01T00:00:00","duration":null,"days":[0,1,2,3,4],"hours":{"start":"09:00:00","end":"17:00:00"}}},"reason":"tests","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"visitor":""}',2);
INSERT INTO "requests" VALUES(3,'waiting',1,'U0LEE','ana@example.org','{"id":3,"line":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"ana@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[105],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"visitor":""}',3);
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
INSERT INTO "reviews" VALUES(1,104,1,'{"id":1,"door_id":104,"opened_at":"2027-01-11T09:05:00Z","items":[{"principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"outcome":null,"by":null},{"principal":{"key":"lee@example.com"},"outcome":null,"by":null},{"principal":{"key":"access-bot@example.com"},"outcome":null,"by":null},{"principal":{"key":"victor@example.com"},"outcome":null,"by":null}],"escalated":false}');
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'jo@example.com','{"door_id":102,"principal":{"key":"jo@example.com"},"managed":true,"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T08:00:00.000Z\",\"dayEndTime\":\"2020-12-14T16:00:00.000Z\"}"},"attempts":[],"unverified":false,"trouble":null,"stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(104,'lee@example.com','{"door_id":104,"principal":{"key":"lee@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":null,"stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(104,'victor@example.com','{"door_id":104,"principal":{"key":"victor@example.com"},"managed":true,"prior":null,"attempts":[{"at":"2027-01-11T09:05:00Z","terms":null,"ours":false,"overtaken":false}],"unverified":false,"trouble":{"kind":"no_answer","by":null,"text":"","number":null,"at":null,"length":null},"stuck_since":"2027-01-11T09:05:00Z","alerted":false}');
CREATE TABLE usergroup_members (
            usergroup_id text not null, person_id text not null, primary key (usergroup_id, person_id)
        ) strict, without rowid;
INSERT INTO "usergroup_members" VALUES('S0SECURITY','U0MAX');
INSERT INTO "usergroup_members" VALUES('S0SECURITY','U0SOL');
CREATE TABLE work (
            id integer primary key, kind text not null, key text not null, lane text not null,
            due text not null, urgent integer not null, attempts integer not null, revision integer not null,
            failing_since text, unique (kind, key)
        ) strict;
INSERT INTO "work" VALUES(1,'directory.usergroups','','directory','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(2,'timers.reviews','','timers','2027-01-11T10:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(4,'directory.people','','directory','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(15,'timers.waiting','1','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(17,'reconcile.slot','102:jo@example.com','reconcile','2027-01-15T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'timers.ending','1','timers','2027-01-15T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(20,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(22,'reconcile.slot','104:lee@example.com','reconcile','2027-03-26T16:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(23,'timers.ending','2','timers','2027-06-29T15:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(25,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(41,'sync.catalog','','sync','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(42,'reconcile.slot','104:victor@example.com','reconcile','2027-01-11T09:05:01.620109+00:00',1,1,1,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "work" VALUES(43,'timers.overdue','2','timers','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(45,'delivery.message','11','delivery','2027-01-11T09:05:00.000000+00:00',0,1,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "work" VALUES(46,'delivery.message','12','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(47,'delivery.message','13','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX members_by_email on members (email);
CREATE INDEX records_by_principal on records (principal);
CREATE INDEX readings_by_door on readings (door_id);
CREATE INDEX record_history_by_path on record_history (door_id, principal, at);
CREATE INDEX member_history_by_email on member_history (email, group_id, at);
CREATE INDEX people_by_email on people (email);
CREATE INDEX requests_by_requester on requests (requester, state);
CREATE INDEX requests_by_principal on requests (principal);
CREATE INDEX requests_open on requests (is_open);
CREATE INDEX grants_by_request on grants (request_id);
CREATE INDEX grants_by_principal on grants (principal, door_id, state);
CREATE INDEX grants_by_door on grants (door_id, state);
CREATE INDEX orders_by_slot on orders (door_id, principal, state);
CREATE INDEX changes_by_digest on changes (digest);
CREATE INDEX reviews_by_door on reviews (door_id);
CREATE INDEX messages_by_subject on messages (topic, subject, target);
CREATE INDEX work_by_due on work (lane, urgent, due);
CREATE INDEX calls_by_time on calls (at);
CREATE INDEX events_by_principal on events (principal);
CREATE INDEX events_by_actor on events (actor);
CREATE INDEX events_by_door on events (door_id);
CREATE TRIGGER events_are_not_updated before update on events
            begin select raise(abort, 'the audit log is append-only'); end;
CREATE TRIGGER events_are_not_deleted before delete on events
            begin select raise(abort, 'the audit log is append-only'); end;
CREATE INDEX requests_by_line on requests (line);
CREATE INDEX fences_by_principal on fences (principal, door_id);
CREATE INDEX handovers_by_principal on handovers (principal);
CREATE INDEX slots_by_principal on slots (principal);
CREATE INDEX usergroups_by_person on usergroup_members (person_id);
CREATE INDEX previews_by_time on previews (at);
COMMIT;
