BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:33:58.752616+00:00');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(103,'{"id":103,"name":"Server room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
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
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',103,'lee@example.com',1,'Lee Moreau filed request 1 for Lee Moreau (lee@example.com): Guest at Server room, 1 hour from approval. Rule: Server room. Reason: tests','{}','5634f04341cf1a21f41ca1ac97781278e249c7fc964f71a71dca20117bd098ec');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',103,'lee@example.com',1,'Ada Nowak approved request 1 (1 of 2).','{}','a01f038d734e115efb14695a6e70001c27b547727429344c9a8fce83afdab383');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','request.filed','U0JO',102,'jo@example.com',2,'Jo Silva filed request 2 for Jo Silva (jo@example.com): Admin at Lab, until the end of Fri 15 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','bce3e8ca4afe6b6ebfabde5cfd9ed8d73a3381b52dbe43268466c7cc9ffecf2d');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'jo@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{}','a040f5df83808601fa57ed2ac81f67bf47aa55d2d32949e0da23d4abc546a781');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'jo@example.com',2,'The bot changed the record of Jo Silva (jo@example.com) on Lab from “Guest, Mon–Fri 09:00–17:00, with no end (Europe/Warsaw)” to “Admin, until the end of Fri 15 Jan 2027 (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "after": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "e6876d5d-a740-4a4c-b94a-c24348286f30"}','f19c0fea26ef976522ea433b74b6d1d4b553d4270e088493bef37e9d08ce1a71');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'jo@example.com',2,'Request 2, Jo Silva at Lab: granted.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','6790884a9ac495e6658ebf5ca66710c4fcd6e7fcafe174ca2108952c8ba8dd28');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','request.filed','U0JO',102,'jo@example.com',3,'Jo Silva filed request 3 for Jo Silva (jo@example.com): Admin at Lab, until the end of Sat 16 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','f07bdf75aceccf015e1963001e1f60eb673ab5fdd67be795eb165c3c556ac0ef');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',103,'pat@example.com',4,'Pat Novak filed request 4 for Pat Novak (pat@example.com): Guest at Server room, 1 hour 30 minutes from approval. Rule: Emergency. Reason: tests','{}','3a5aa93d03902e9953a529c70bd6463b5cda4ad14a52f2d2d2551eeb161e267d');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','request.approved',NULL,103,'pat@example.com',4,'Rule “Emergency” approved request 4.','{}','288bdf61b34a9f86113e6b9b007b61914c8b85b1d62cf4ff16f96b1c61b6fb7b');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,103,'pat@example.com',4,'The bot changed the record of Pat Novak (pat@example.com) on Server room from “no record” to “Guest, until Mon 11 Jan 2027 11:30 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:30:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "f9b47b6d-c09b-4c9d-9f5a-5ed093767d01"}','be6d2e5f961f6ee256cc46fcac662631e04fd7ec453ca1f09e76fb96c7cb891a');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,103,'pat@example.com',4,'Request 4, Pat Novak at Server room: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:30:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','6d02dd5cb47fd303a6031b249b1f6c37051bf1919f9e5a0adff1b84e77bd9240');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','request.filed','U0SAM',103,'sam@example.com',5,'Sam Okafor filed request 5 for Sam Okafor (sam@example.com): Guest at Server room, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Server room. Reason: tests','{}','504956064efd7f70a8f60e6c58357de27e6c90db37e3a94e7c14fded64192a04');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',103,'sam@example.com',5,'Ada Nowak approved request 5 (1 of 2).','{}','54a587ec21d9b0120a750e883ed65382b8577437304e31451fd182b53d9823f7');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','request.filed','U0SAM',103,'sam@example.com',6,'Sam Okafor filed request 6 for Sam Okafor (sam@example.com): Guest at Server room, 1 hour from approval. Rule: Server room. Reason: tests','{}','b80fe058068fe821215981dc0ae139daa4c4eaca01d8a6c5cbffe304a8865518');
INSERT INTO "events" VALUES(17,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',103,'sam@example.com',6,'Ada Nowak approved request 6 (1 of 2).','{}','6764e0074064a91fbdfd305d670696f34ee01e21c55c9413228a4ed642f047d3');
INSERT INTO "events" VALUES(18,'2027-01-11T09:00:00.000000+00:00','request.approved','U0MAX',103,'sam@example.com',6,'Max Weber approved request 6 (2 of 2).','{}','022d06ef3c107598c745e6c61385fc382c365bbafa5a744fd54c1e967e428f5f');
INSERT INTO "events" VALUES(19,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,103,'sam@example.com',6,'The bot changed the record of Sam Okafor (sam@example.com) on Server room from “no record” to “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "a7b689a5-f777-4d61-8fd4-e83ea3d437f2"}','02efac481ae25ca29beb5e1ca6c0afc17509ed43171dfe0da3e9b41298198871');
INSERT INTO "events" VALUES(20,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,103,'sam@example.com',6,'Request 6, Sam Okafor at Server room: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','d3433af9898054920019a009e6a519bc94e836d12f62fd12d8faf9b60b6258f0');
INSERT INTO "events" VALUES(21,'2027-01-11T09:00:00.000000+00:00','request.filed','U0SAM',103,'sam@example.com',7,'Sam Okafor filed request 7 for Sam Okafor (sam@example.com): Guest at Server room, all of Fri 15 Jan 2027 (Europe/Warsaw). Rule: Server room. Reason: tests','{}','2ebbce77a24099a7775535cb1480d4a1cd484a42435cc034f71d523f593e7eef');
INSERT INTO "events" VALUES(22,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',103,'sam@example.com',6,'Request 6, Sam Okafor at Server room: revoking. By Ada Nowak: lost phone','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','a5941af021df8b076f217bd66e56aff8fa2fd3ef91aeff15f2a96db801473568');
INSERT INTO "events" VALUES(23,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,103,'sam@example.com',6,'The bot changed the record of Sam Okafor (sam@example.com) on Server room from “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "7c57b113-d960-4769-904f-ffe5293cb718"}','2752ec23d21b2dc46f0bccbed7a711ef3645de89236353d8502f188b3d620cc5');
INSERT INTO "events" VALUES(24,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,103,'sam@example.com',6,'Request 6, Sam Okafor at Server room: revoked. By Ada Nowak: lost phone','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','a33efeb1c608ab27dda1d4af64acbdd0776b7c554f85f9b7c3b54ec5425078e1');
INSERT INTO "events" VALUES(25,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',103,'sam@example.com',7,'Ada Nowak approved request 7 (1 of 2).','{}','27272c69a88beec3b4c4caa0b9f87a313afffc628a5f2b0d0e496297b0754001');
INSERT INTO "events" VALUES(26,'2027-01-11T09:00:00.000000+00:00','review.opened','U0ADA',104,NULL,NULL,'Review 1 of Workshop was opened by Ada Nowak.','{}','558761717ecb2b50609e90d8b444b0676ff394f77ba5be2087afe0a17647f8ac');
INSERT INTO "events" VALUES(27,'2027-01-11T09:00:00.000000+00:00','request.filed','U0KIM',106,'kim@example.com',8,'Kim Tanaka filed request 8 for Kim Tanaka (kim@example.com): Guest at Car park, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','90e9a11045e754146a951a4c715a23eb35b40b0275dd92621c03c6a97b11d466');
INSERT INTO "events" VALUES(28,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',106,'kim@example.com',8,'Ada Nowak approved request 8 (1 of 1).','{}','451198cdb42d1fc827dc333ed5cd5cf11e9c8e148351f3cc08795d6b42843f77');
INSERT INTO "events" VALUES(29,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,106,'kim@example.com',8,'The bot changed the record of Kim Tanaka (kim@example.com) on Car park from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "b969b4c7-e519-4630-88e7-1836f5fd13e4"}','b58b6a438247a38ce03de37f76e441685fb1a1d09422d4baa0cf2c347ea1680f');
INSERT INTO "events" VALUES(30,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,106,'kim@example.com',8,'Request 8, Kim Tanaka at Car park: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','0c41d69991171ab8d3d202b87a538eb13e1620af92e6b88f86469f64705bfa6b');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','30');
INSERT INTO "facts" VALUES('catalog_version','49f5091e6d8045f9b2598fb678a9ba8f');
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
INSERT INTO "grants" VALUES(1,'granted',2,102,'jo@example.com','{"id":1,"request_id":2,"door_id":102,"principal":{"key":"jo@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(2,'granted',4,103,'pat@example.com','{"id":2,"request_id":4,"door_id":103,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:30:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(3,'revoked',6,103,'sam@example.com','{"id":3,"request_id":6,"door_id":103,"principal":{"key":"sam@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By Ada Nowak: lost phone","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(4,'granted',8,106,'kim@example.com','{"id":4,"request_id":8,"door_id":106,"principal":{"key":"kim@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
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
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"cff667066d694228a26dacf563933dea","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"94c6f0b6692dd633a56a7d66440f38bcbfba686e346ca9eb1ddcf6f5d6dbd940"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"8cec3e124b1a4001871350ad85c5960a","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000007","drawn":"91337872a04a2b710d38bd4f6195f7860712e9f9ec73fcedfdfe480c22af2a54"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"f2b98169694941c98da21bb8866ea212","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000013","drawn":"280dec8390507fa56874ca5aca508488fdbdbc31ca6a65b51d60c98f3ba82c89"}');
INSERT INTO "messages" VALUES(4,'request','4','channel','{"id":4,"topic":"request","subject":"4","target":"channel","token":"e011805f314042b397a49b312ee961c6","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000016","drawn":"516d00c2c9d38bf158e1933615e9dd7fe6cb09d3843c892b16fd6d4d930753aa"}');
INSERT INTO "messages" VALUES(5,'request','4','U0ADA','{"id":5,"topic":"request","subject":"4","target":"U0ADA","token":"b0404fcecc704104a79c3cfa7c89c12b","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0ADA","ts":"1799658000.000017","drawn":"516d00c2c9d38bf158e1933615e9dd7fe6cb09d3843c892b16fd6d4d930753aa"}');
INSERT INTO "messages" VALUES(6,'request','4','U0MAX','{"id":6,"topic":"request","subject":"4","target":"U0MAX","token":"dfedf58f0dcd407a859d6af9b3fba8b5","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0MAX","ts":"1799658000.000018","drawn":"516d00c2c9d38bf158e1933615e9dd7fe6cb09d3843c892b16fd6d4d930753aa"}');
INSERT INTO "messages" VALUES(7,'request','5','channel','{"id":7,"topic":"request","subject":"5","target":"channel","token":"a799cb4f96624a4a8a1467b5e29ea142","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000022","drawn":"45557dc3687905a7ea8cdd2b17c700727fbe61c75bf17e3a8f745f62efefe1d0"}');
INSERT INTO "messages" VALUES(8,'request','6','channel','{"id":8,"topic":"request","subject":"6","target":"channel","token":"b5f1ee4edce747d0b33a63a223b827be","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000027","drawn":"3f0fe03a1dbab8959fc5526984bc1845006ed71f913607cdea2718739bee02a9"}');
INSERT INTO "messages" VALUES(9,'request','7','channel','{"id":9,"topic":"request","subject":"7","target":"channel","token":"3e94d18e064042b8b665c92c9c9c6ed4","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000035","drawn":"bb0a49245668ada2b38d05b6ec0bb4d441851a65d93316bee491fa52446a8b7d"}');
INSERT INTO "messages" VALUES(10,'review','1','U0MAX','{"id":10,"topic":"review","subject":"1","target":"U0MAX","token":"c518c06212d4438abb267cb546845b73","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0MAX","ts":"1799658000.000044","drawn":"2022b892d794a7d7f579e2478ffc4f285674c01251be300dbcdddb46a51eca24"}');
INSERT INTO "messages" VALUES(11,'request','8','channel','{"id":11,"topic":"request","subject":"8","target":"channel","token":"7a45963d4b3d48d7a7152adc8e909136","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(12,'notice','','U0KIM','{"id":12,"topic":"notice","subject":"","target":"U0KIM","token":"27faa6f428534aa7b5d7f29ad0ea0016","notice":{"headline":"Granted: Car park for Kim Tanaka (request 8)","lines":["Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw).","Approved by Ada Nowak."],"request_id":8,"offers":[]},"tried_at":null,"channel":null,"ts":null,"drawn":null}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',103,'sam@example.com','{"id":1,"door_id":103,"principal":{"key":"sam@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"lost phone","level":0,"request_id":6,"digest":null,"state":"done"}');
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
INSERT INTO "readings" VALUES(8,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(9,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(23,102,'jo@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(24,103,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:30:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(25,103,'sam@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sam@example.com"},"name":"Sam Okafor","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(26,103,'sam@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(27,106,'kim@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"kim@example.com"},"name":"Kim Tanaka","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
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
INSERT INTO "records" VALUES(102,'jo@example.com','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'access-bot@example.com','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'max@example.com','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'pat@example.com','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:30:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'sol@example.com','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'access-bot@example.com','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'victor@example.com','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'access-bot@example.com','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'iris@example.com','{"id":"00000013-5717-4562-b3gc-2c963f66afa6","principal":{"key":"iris@example.com"},"name":"iris@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":"2027-02-10T00:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'access-bot@example.com','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'kim@example.com','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"kim@example.com"},"name":"Kim Tanaka","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'lee@example.com','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
INSERT INTO "requests" VALUES(1,'waiting',1,'U0LEE','lee@example.com','{"id":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT1H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Server room","approvals_needed":2,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"waiting","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(2,'approved',0,'U0JO','jo@example.com','{"id":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0JO","principal":{"key":"jo@example.com"},"recipient":"self","subject":"U0JO","ask":{"doors":[102],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-16T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(3,'waiting',1,'U0JO','jo@example.com','{"id":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0JO","principal":{"key":"jo@example.com"},"recipient":"self","subject":"U0JO","ask":{"doors":[102],"level":1,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-16T23:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":2,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(4,'approved',1,'U0PAT','pat@example.com','{"id":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT1H30M","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Emergency","approvals_needed":0,"emergency":true,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(5,'waiting',1,'U0SAM','sam@example.com','{"id":5,"filed_at":"2027-01-11T09:00:00Z","requester":"U0SAM","principal":{"key":"sam@example.com"},"recipient":"self","subject":"U0SAM","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Server room","approvals_needed":2,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"waiting","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(6,'approved',0,'U0SAM','sam@example.com','{"id":6,"filed_at":"2027-01-11T09:00:00Z","requester":"U0SAM","principal":{"key":"sam@example.com"},"recipient":"self","subject":"U0SAM","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT1H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Server room","approvals_needed":2,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA","U0MAX"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(7,'waiting',1,'U0SAM','sam@example.com','{"id":7,"filed_at":"2027-01-11T09:00:00Z","requester":"U0SAM","principal":{"key":"sam@example.com"},"recipient":"self","subject":"U0SAM","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-15T00:00:00","end":"2027-01-16T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Server room","approvals_needed":2,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"waiting","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(8,'approved',0,'U0KIM','kim@example.com','{"id":8,"filed_at":"2027-01-11T09:00:00Z","requester":"U0KIM","principal":{"key":"kim@example.com"},"recipient":"self","subject":"U0KIM","ask":{"doors":[106],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
INSERT INTO "reviews" VALUES(1,104,1,'{"id":1,"door_id":104,"opened_at":"2027-01-11T09:00:00Z","items":[{"principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"outcome":null,"by":null},{"principal":{"key":"access-bot@example.com"},"outcome":null,"by":null},{"principal":{"key":"victor@example.com"},"outcome":null,"by":null}]}');
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'jo@example.com','{"door_id":102,"principal":{"key":"jo@example.com"},"managed":true,"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"}},"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(103,'pat@example.com','{"door_id":103,"principal":{"key":"pat@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(106,'kim@example.com','{"door_id":106,"principal":{"key":"kim@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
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
INSERT INTO "work" VALUES(15,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(16,'reconcile.slot','102:jo@example.com','reconcile','2027-01-15T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(17,'timers.ending','1','timers','2027-01-15T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(19,'reconcile.slot','103:pat@example.com','reconcile','2027-01-11T10:30:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(20,'timers.ending','2','timers','2027-01-11T10:18:45.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(21,'timers.waiting','4','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(22,'timers.waiting','5','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(23,'timers.waiting','6','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(24,'reconcile.slot','103:sam@example.com','reconcile','2027-01-11T10:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(25,'timers.ending','3','timers','2027-01-11T09:52:30.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(26,'timers.waiting','7','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(28,'timers.overdue','1','timers','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(29,'timers.waiting','8','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(30,'delivery.message','11','delivery','2027-01-11T09:00:00.000000+00:00',0,1,2,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "work" VALUES(31,'reconcile.slot','106:kim@example.com','reconcile','2027-01-11T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(32,'timers.ending','4','timers','2027-01-11T21:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(33,'delivery.message','12','delivery','2027-01-11T09:00:00.000000+00:00',0,0,0,NULL);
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
