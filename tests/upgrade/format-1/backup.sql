BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:22.182817+00:00');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(103,'{"id":103,"name":"Server room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(104,'{"id":104,"name":"Workshop","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(105,'{"id":105,"name":"Meeting room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(106,'{"id":106,"name":"Car park","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
CREATE TABLE events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
INSERT INTO "events" VALUES(1,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Server room”, “Emergency”, “Other doors”.','{"source": "\n[[rule]]\nname = \"Server room\"\ndoors = [\"Server room\"]\napprovals = 2\napprovers = [\"U0ADA\", \"S0SECURITY\"]\n\n[[rule]]\nname = \"Emergency\"\ndoors = [\"Server room\"]\nemergency = true\nmax_duration = \"2h\"\n\n[[rule]]\nname = \"Other doors\"\nrecipients = [\"self\", \"colleague\", \"visitor\", \"group\"]\nlevels = [\"guest\", \"admin\"]\nremote = true\n"}','02304617ffa5ba6a784b0ead950447d52db503ccd152b35a539292231d3e3ead');
INSERT INTO "events" VALUES(2,'2027-01-11T09:00:00.000000+00:00','admins.changed',NULL,NULL,NULL,NULL,'The admins are now: U0ADA,U0MAX.','{}','fd148cb42ccd308a95d8bbcc90ad1f22d16f20a31f4071307ea8da0fef6d8ba2');
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',1,'Lee Moreau filed request 1 for Lee Moreau (lee@example.com): Guest at Lab, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','39dc186ed00501ed1770d56b6cca1145d213aead4cc6cd2165b2098ca315be18');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',1,'Ada Nowak approved request 1 (1 of 1).','{}','62d67613364eb082aa30a30dd7dfd678da22ed98ef22c5111742f5512451395d');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',1,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “no record” to “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "eb83d9ac-6fce-4911-ba98-e364cf08b5f7"}','e93cffda402c253a34cf6dfaacf547a910950b6dca4e46c5d8d63abb7967b606');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'lee@example.com',1,'Request 1, Lee Moreau at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','f796c37df6dab2863e96deae29b059b425a85c3d7da60627701ff4af9821a5da');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',102,'pat@example.com',2,'Pat Novak filed request 2 for Pat Novak (pat@example.com): Guest at Lab, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','051d10c0b1c88813262f8e144441ac8a464d85429c18c50f29ad5d906c3a9d85');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'pat@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{}','1bc347d71d4e6b79268e9ecad12ce4e7df562d8249ae979b73d31186df623345');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'pat@example.com',2,'The bot changed the record of Pat Novak (pat@example.com) on Lab from “no record” to “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "33fc6d31-e2de-42f9-8101-87bf259371c3"}','68140d9c405f9a9976bb60a813f5a5f58151cab641effba25599e8648d8c1076');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'pat@example.com',2,'Request 2, Pat Novak at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','5e13e1824e71a413213ace480db9d39fd5753a5d14f0497605491f246b6ef39b');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',3,'Pat Novak filed request 3 for Pat Novak (pat@example.com): Guest at Workshop, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','e5d48f221756aa1a1ec0dcea2ca12c6a8b0c81672e565121cccc6d5998bf4592');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','11');
INSERT INTO "facts" VALUES('backed_up_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('catalog_version','58e3f4ed66dc40868586060aab3bb019');
INSERT INTO "facts" VALUES('door_bindings','{"server room": 103}');
INSERT INTO "facts" VALUES('first_sync_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('people_synced_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('policy','
[[rule]]
name = "Server room"
doors = ["Server room"]
approvals = 2
approvers = ["U0ADA", "S0SECURITY"]

[[rule]]
name = "Emergency"
doors = ["Server room"]
emergency = true
max_duration = "2h"

[[rule]]
name = "Other doors"
recipients = ["self", "colleague", "visitor", "group"]
levels = ["guest", "admin"]
remote = true
');
INSERT INTO "facts" VALUES('round_started_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('workspace','T0SANDBOX ');
CREATE TABLE former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
CREATE TABLE grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
INSERT INTO "grants" VALUES(1,'granted',1,102,'lee@example.com','{"id":1,"request_id":1,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(2,'granted',2,102,'pat@example.com','{"id":2,"request_id":2,"door_id":102,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
CREATE TABLE groups (id text primary key, doc text not null) strict, without rowid;
INSERT INTO "groups" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','{"id":"00000001-5717-4562-b3gc-2c963f66afa6","name":"Everyone","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000002-5717-4562-b3gc-2c963f66afa6","name":"Engineering Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000003-5717-4562-b3gc-2c963f66afa6','{"id":"00000003-5717-4562-b3gc-2c963f66afa6","name":"Development Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000004-5717-4562-b3gc-2c963f66afa6","name":"Management Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','{"id":"00000005-5717-4562-b3gc-2c963f66afa6","name":"Cleaning Service","organization":7,"readable":true,"gone":false}');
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
            group_id text not null references groups, email text not null, name text not null,
            primary key (group_id, email)
        ) strict, without rowid;
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','ada@example.com','Ada Nowak');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','jo@example.com','Jo Silva');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','lee@example.com','Lee Moreau');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','max@example.com','Max Weber');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','sol@example.com','Sol Rivera');
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','jo@example.com','Jo Silva');
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka');
INSERT INTO "members" VALUES('00000003-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka');
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','ada@example.com','Ada Nowak');
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','max@example.com','Max Weber');
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor');
INSERT INTO "members" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','noor@example.com','Noor Haddad');
INSERT INTO "members" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor');
CREATE TABLE messages (
            id integer primary key, topic text not null, subject text not null, target text not null,
            doc text not null
        ) strict;
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"ded2f89d5f3646ff83e7f2961c729690","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"4e0cfb0f51e54927ba50ab7521209d22957e5585db93622b16438e85d96eab7e"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"3a6a5e0a105c4199be9608776276530c","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000008","drawn":"859b020fc5c08ae1c334f84cd783f65fa44a668d74eaec58af5d67b14859d1d8"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"9f17e54a5eda4453bd4690d582053a95","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000014","drawn":"b903e9c62673dd2ae554be5d8a4c3e82eb60e3a37369c6206464d5714738835a"}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
CREATE TABLE people (id text primary key, email text, doc text not null) strict, without rowid;
INSERT INTO "people" VALUES('U0ADA','ada@example.com','{"id":"U0ADA","name":"Ada Nowak","email":"ada@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0DOORBOT',NULL,'{"id":"U0DOORBOT","name":"door-access","email":null,"status":"bot","updated":0}');
INSERT INTO "people" VALUES('U0GUS','gus@example.com','{"id":"U0GUS","name":"Gus Berg","email":"gus@example.com","status":"guest","updated":0}');
INSERT INTO "people" VALUES('U0JO','jo@example.com','{"id":"U0JO","name":"Jo Silva","email":"jo@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0KIM','kim@example.com','{"id":"U0KIM","name":"Kim Tanaka","email":"kim@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0LEE','lee@example.com','{"id":"U0LEE","name":"Lee Moreau","email":"lee@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0MAX','max@example.com','{"id":"U0MAX","name":"Max Weber","email":"max@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0PAT','pat@example.com','{"id":"U0PAT","name":"Pat Novak","email":"pat@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0SAM','sam@example.com','{"id":"U0SAM","name":"Sam Okafor","email":"sam@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0SOL','sol@example.com','{"id":"U0SOL","name":"Sol Rivera","email":"sol@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('USLACKBOT',NULL,'{"id":"USLACKBOT","name":"Slackbot","email":null,"status":"bot","updated":0}');
CREATE TABLE readings (
            id integer primary key, door_id integer not null references doors,
            first_at text not null, last_at text not null
        ) strict;
INSERT INTO "readings" VALUES(1,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(2,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(3,101,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(4,105,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(5,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(6,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(7,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
CREATE TABLE record_history (
            id integer primary key, door_id integer not null references doors, principal text not null,
            at text not null, doc text
        ) strict;
INSERT INTO "record_history" VALUES(1,106,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(2,106,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(3,106,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(4,102,'group:00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(5,102,'group:00000003-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"name":"Development Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(6,102,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(7,102,'group:00000005-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"0000000a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000005-5717-4562-b3gc-2c963f66afa6"},"name":"Cleaning Service","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(8,102,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-102","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(9,102,'jo@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(10,101,'group:00000001-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000006-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000001-5717-4562-b3gc-2c963f66afa6"},"name":"Everyone","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"06:00:00","end":"19:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(11,101,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-101","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(12,101,'noor@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000008-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(13,101,'sol@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000007-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(14,105,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(15,105,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(16,105,'iris@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000013-5717-4562-b3gc-2c963f66afa6","principal":{"key":"iris@example.com"},"name":"iris@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":"2027-02-10T00:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}');
INSERT INTO "record_history" VALUES(17,103,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(18,103,'max@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(19,103,'sol@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(20,104,'group:00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:00:00.000000+00:00','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(21,104,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(22,104,'victor@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(23,102,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(24,102,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
CREATE TABLE records (
            door_id integer not null references doors, principal text not null, doc text not null,
            since text not null, primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "records" VALUES(101,'access-bot@example.com','{"id":"own-101","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(101,'group:00000001-5717-4562-b3gc-2c963f66afa6','{"id":"00000006-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000001-5717-4562-b3gc-2c963f66afa6"},"name":"Everyone","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"06:00:00","end":"19:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(101,'noor@example.com','{"id":"00000008-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(101,'sol@example.com','{"id":"00000007-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'access-bot@example.com','{"id":"own-102","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"0000000b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000003-5717-4562-b3gc-2c963f66afa6','{"id":"0000000c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"name":"Development Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"0000000d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'group:00000005-5717-4562-b3gc-2c963f66afa6','{"id":"0000000a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000005-5717-4562-b3gc-2c963f66afa6"},"name":"Cleaning Service","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'jo@example.com','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'lee@example.com','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'pat@example.com','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'access-bot@example.com','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'max@example.com','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'sol@example.com','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'access-bot@example.com','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'victor@example.com','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'access-bot@example.com','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'iris@example.com','{"id":"00000013-5717-4562-b3gc-2c963f66afa6","principal":{"key":"iris@example.com"},"name":"iris@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":"2027-02-10T00:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'access-bot@example.com','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'lee@example.com','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0LEE','lee@example.com','{"id":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(2,'approved',0,'U0PAT','pat@example.com','{"id":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(3,'waiting',1,'U0PAT','pat@example.com','{"id":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'lee@example.com','{"door_id":102,"principal":{"key":"lee@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(102,'pat@example.com','{"door_id":102,"principal":{"key":"pat@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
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
INSERT INTO "work" VALUES(2,'directory.usergroups','','directory','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(3,'directory.people','','directory','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(4,'timers.reviews','','timers','2027-01-11T10:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(13,'sync.catalog','','sync','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(14,'timers.waiting','1','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(15,'reconcile.slot','102:lee@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(16,'timers.ending','1','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(17,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'reconcile.slot','102:pat@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(19,'timers.ending','2','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(20,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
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
COMMIT;
