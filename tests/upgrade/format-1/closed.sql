BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:01.450548+00:00');
CREATE TABLE calls (at text not null, purpose text not null) strict;
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-18T12:05:00.000000+00:00','sync');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
INSERT INTO "changes" VALUES(1,1,'{"id":1,"at":"2027-01-11T09:05:00Z","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"summary":"Engineering Team, which has access to Lab and Workshop: Lee Moreau (lee@example.com) joined.","door_id":null,"after":null,"prior":null,"ended_grants":[],"digest":1,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(2,1,'{"id":2,"at":"2027-01-11T09:05:00Z","principal":{"key":"pat@example.com"},"summary":"Car park: Pat Novak (pat@example.com) was removed in Tedee. It was Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw). That ended request 9.","door_id":106,"after":null,"prior":null,"ended_grants":[4],"digest":1,"decided_by":null,"undo_order":null}');
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(103,'{"id":103,"name":"Server room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(104,'{"id":104,"name":"Workshop","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(105,'{"id":105,"name":"Meeting room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(106,'{"id":106,"name":"Car park","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
CREATE TABLE events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
INSERT INTO "events" VALUES(1,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Server room”, “Emergency”, “Other doors”.','{"source": "\n[[rule]]\nname = \"Server room\"\ndoors = [\"Server room\"]\napprovals = 2\napprovers = [\"U0ADA\", \"S0SECURITY\"]\n\n[[rule]]\nname = \"Emergency\"\ndoors = [\"Server room\"]\nemergency = true\nmax_duration = \"2h\"\n\n[[rule]]\nname = \"Other doors\"\nrecipients = [\"self\", \"colleague\", \"visitor\", \"group\"]\nlevels = [\"guest\", \"admin\"]\nremote = true\n"}','02304617ffa5ba6a784b0ead950447d52db503ccd152b35a539292231d3e3ead');
INSERT INTO "events" VALUES(2,'2027-01-11T09:00:00.000000+00:00','admins.changed',NULL,NULL,NULL,NULL,'The admins are now: U0ADA,U0MAX.','{}','fd148cb42ccd308a95d8bbcc90ad1f22d16f20a31f4071307ea8da0fef6d8ba2');
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',1,'Lee Moreau filed request 1 for Lee Moreau (lee@example.com): Guest at Lab, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','5a80acb5855465997d33015d9ef4479ed24abfd5c5a330bf61fbac54d46825c3');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.denied','U0ADA',102,'lee@example.com',1,'Request 1: Denied by Ada Nowak: not: today','{}','a1d618f8c59a85a3a34b131cb8d50f7c8ae820d992ee58cf50c87b34ca816046');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',2,'Lee Moreau filed request 2 for Lee Moreau (lee@example.com): Guest at Workshop, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','fcee7255ab9bfd1d6f978e19e57c8fd6b358a22328a00d13604561bf542a2649');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','request.cancelled','U0LEE',104,'lee@example.com',2,'Request 2: Cancelled by Lee Moreau.','{}','6d0d678aa5ca3b29bfed8a4cde04f2f161f364d952d6cca3cc275aff57ed758a');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',3,'Lee Moreau filed request 3 for Lee Moreau (lee@example.com): Guest at Lab, Mon 11 Jan 2027 11:00–12:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','719e019e8c833de8f2428c47db6c65bd1c0b12521d4ed73e8452e9fc52c868c3');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',4,'Lee Moreau filed request 4 for Lee Moreau (lee@example.com): Guest at Workshop, 2 hours from approval. Rule: Other doors. Reason: tests','{}','b9920f124a7d1badc766f0c90d41f64db22c3bf5b2e10b4a9d5965d3c1e947df');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',102,'pat@example.com',5,'Pat Novak filed request 5 for Pat Novak (pat@example.com): Guest at Lab, 1 hour from approval. Rule: Other doors. Reason: tests','{}','92d597da53c7303ac31c8173354c16c0dbcc2a897c3d4ee6103d66cf86cfade6');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'pat@example.com',5,'Ada Nowak approved request 5 (1 of 1).','{}','289f73d6da45af3ad678d66cf8c1770607a1338f0bcf7cc95ebf2f44b20902c4');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'pat@example.com',5,'The bot changed the record of Pat Novak (pat@example.com) on Lab from “no record” to “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "e621df89-d78c-48ad-b76c-1a94284d45d6"}','e7948aad7ddf1778b3b03ab65527ba16367ef3ec240c6ce0539c5cab1a8b9979');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'pat@example.com',5,'Request 5, Pat Novak at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','de7ffe9b55bfaf3006d1a2a11e3b713fd4993c542cb8bb390353ce5d237a6857');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',102,'pat@example.com',6,'Pat Novak filed request 6 for Pat Novak (pat@example.com): Guest at Lab, until Mon 11 Jan 2027 12:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','52786bf6c84a290e1bd683c2d8ba5fc217e1355495d241c48e62eb920bfe9bdd');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'pat@example.com',6,'Ada Nowak approved request 6 (1 of 1).','{}','b152e9c0bf9a8060113ac369d8076442cd6120935b6ced2b2edb3a9c637b5321');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'pat@example.com',6,'The bot changed the record of Pat Novak (pat@example.com) on Lab from “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)” to “Guest, until Mon 11 Jan 2027 12:00 (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "b46fe75a-c9ba-4312-8855-bb0a09373971"}','671caa5fa995ad06cc6d766e6a14795800ce110577e4d2ceeaa8db2514082209');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','grant.replaced',NULL,102,'pat@example.com',5,'Request 5, Pat Novak at Lab: replaced. See request 6.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','e3bf115c0767f55592158b1a3c41223be85658e51dafb7f797745241ed2b2b74');
INSERT INTO "events" VALUES(17,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'pat@example.com',6,'Request 6, Pat Novak at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','0ad36589d78880040c9aeebfacfdbd74fe543909ef3accc3ce7838cebfc00d16');
INSERT INTO "events" VALUES(18,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',7,'Pat Novak filed request 7 for Pat Novak (pat@example.com): Guest at Workshop, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','f81b68dacb096ad695e2c87d351feb523d90dc930c44c8de5de4be89c41e4700');
INSERT INTO "events" VALUES(19,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'pat@example.com',7,'Ada Nowak approved request 7 (1 of 1).','{}','021056e21a1b570e06ea98134b6b840310e3c5124727f306a34197f05c8048be');
INSERT INTO "events" VALUES(20,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'pat@example.com',7,'The bot changed the record of Pat Novak (pat@example.com) on Workshop from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "c7127b15-0cdb-44f5-aee2-5ba39258f8e8"}','bc58da3a175f5f8f2800e96614252c7fdda00cfb91d7553e89f05e08ec9f317e');
INSERT INTO "events" VALUES(21,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'pat@example.com',7,'Request 7, Pat Novak at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','5cc9fe03c9b52fe49b5a2bbd1038886eca0e789b59b8d5a4535dcce903076758');
INSERT INTO "events" VALUES(22,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',8,'Pat Novak filed request 8 for Pat Novak (pat@example.com): Guest at Workshop, until Tue 12 Jan 2027 01:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','461b6cc9b8ca360f1a9d62a864a84b2bb3a45e1490c7949bf418ff00b2eb51bc');
INSERT INTO "events" VALUES(23,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',104,'pat@example.com',7,'Request 7, Pat Novak at Workshop: revoking. By Ada Nowak: By the bot: moved to nowhere','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','1cabf8fce8e8a153f27adca66824734d949dab7b37aac704599564a449d89dbe');
INSERT INTO "events" VALUES(24,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'pat@example.com',7,'The bot changed the record of Pat Novak (pat@example.com) on Workshop from “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "6f9e0d79-7397-45e9-a479-bafa4145c343"}','da7edc8374cb2bc1529acaef9e678b93df6c6cafc05e9c34b8e3698cdb9c3d4c');
INSERT INTO "events" VALUES(25,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,104,'pat@example.com',7,'Request 7, Pat Novak at Workshop: revoked. By Ada Nowak: By the bot: moved to nowhere','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','afd016011094c53c3ea01be810e4d3351fa4f33e96c5ac81568f3812e3960786');
INSERT INTO "events" VALUES(26,'2027-01-11T09:00:00.000000+00:00','request.lapsed',NULL,104,'pat@example.com',8,'Request 8: Lapsed: Request 7, which it would change, was ended or changed in the meantime.','{}','cc2534cdd5b0e535259af7d3e0006e92313a7b91467d180018650f2d9dd7e1a7');
INSERT INTO "events" VALUES(27,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',106,'pat@example.com',9,'Pat Novak filed request 9 for Pat Novak (pat@example.com): Guest at Car park, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','04664b2cfaef79391d52242bc46cfd1d654b3de9520dce9ef0e78baec22960d2');
INSERT INTO "events" VALUES(28,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',106,'pat@example.com',9,'Ada Nowak approved request 9 (1 of 1).','{}','21fc5150a993f983ce95d18884471518e6ff45a6113f5bee85698a5d43e6d0e7');
INSERT INTO "events" VALUES(29,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,106,'pat@example.com',9,'The bot changed the record of Pat Novak (pat@example.com) on Car park from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "57c95652-2c03-4ed4-a29a-64e229ed4488"}','4c7c34889d86939904440ef93985feeaee21a56d3394aae92baae05076acabe1');
INSERT INTO "events" VALUES(30,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,106,'pat@example.com',9,'Request 9, Pat Novak at Car park: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','c0ba0f3b2102e927fe9d223e84a4f7007a69b239fc911a7149e0bdd8322eb8c9');
INSERT INTO "events" VALUES(31,'2027-01-11T09:05:00.000000+00:00','outside.members',NULL,NULL,'lee@example.com',NULL,'Lee Moreau (lee@example.com) joined Engineering Team in Tedee.','{"group": "00000002-5717-4562-b3gc-2c963f66afa6"}','35e1a28d18c19f1a7882b4a569629c8a3cdd0bec89cedcad2f7cf45d17a924b8');
INSERT INTO "events" VALUES(32,'2027-01-11T09:05:00.000000+00:00','grant.overridden',NULL,106,'pat@example.com',9,'Request 9, Pat Novak at Car park: overridden. Someone changed or removed its record in Tedee, and a change made there wins.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','661cf3cadd21ab700089a5caa4aca57fff3e778b70748fc744c7b827fb4f324d');
INSERT INTO "events" VALUES(33,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,106,'pat@example.com',NULL,'Car park: Pat Novak (pat@example.com) was removed in Tedee. It was Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw). That ended request 9.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null}','bb17e6ff9efd40236dde600c71c120532dd3c533fe9ed39c937281034ed36e9b');
INSERT INTO "events" VALUES(34,'2027-01-11T12:05:00.000000+00:00','grant.expired',NULL,102,'pat@example.com',6,'Request 6, Pat Novak at Lab: expired.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','ee0315a89734a9e20e87c0b16176f275a816104b12c7b952c2ff6fe7d96c3c39');
INSERT INTO "events" VALUES(35,'2027-01-11T12:05:00.000000+00:00','tedee.write',NULL,102,'pat@example.com',NULL,'The bot changed the record of Pat Novak (pat@example.com) on Lab from “Guest, ended Mon 11 Jan 2027 12:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "a5133c94-40c3-43f4-9a53-bdc3daf3ee75"}','00ac02045fb1923119cf2999920bc4e904d3e7a2d7d988b809f736fa671491e6');
INSERT INTO "events" VALUES(36,'2027-01-11T12:05:00.000000+00:00','request.lapsed',NULL,102,'lee@example.com',3,'Request 3: Lapsed: The time that it asked for has passed.','{}','e61cc3eb43cda2d472e1525e2b8f1fcf61d30a660d5ad97eb33b81a3f5b91e91');
INSERT INTO "events" VALUES(37,'2027-01-18T12:05:00.000000+00:00','request.lapsed',NULL,104,'lee@example.com',4,'Request 4: Lapsed: Nobody decided within 7 days.','{}','bbdf8bbcf4c61f9a0006862cb211304cedbcde018a85555ccabab0e92423e790');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','37');
INSERT INTO "facts" VALUES('catalog_version','a976b2ec8886445b80fe61f68b38ecf1');
INSERT INTO "facts" VALUES('door_bindings','{"server room": 103}');
INSERT INTO "facts" VALUES('first_sync_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('people_synced_at','2027-01-18T12:05:00.000000+00:00');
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
INSERT INTO "facts" VALUES('posted_head','37:bbdf8bbcf4c61f9a0006862cb211304cedbcde018a85555ccabab0e92423e790');
INSERT INTO "facts" VALUES('round_started_at','2027-01-18T12:05:00.000000+00:00');
INSERT INTO "facts" VALUES('workspace','T0SANDBOX ');
CREATE TABLE former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
CREATE TABLE grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
INSERT INTO "grants" VALUES(1,'replaced',5,102,'pat@example.com','{"id":1,"request_id":5,"door_id":102,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"replaced","note":"See request 6.","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(2,'expired',6,102,'pat@example.com','{"id":2,"request_id":6,"door_id":102,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":1,"takes_over":false,"state":"expired","note":"","closed_at":"2027-01-11T12:05:00Z"}');
INSERT INTO "grants" VALUES(3,'revoked',7,104,'pat@example.com','{"id":3,"request_id":7,"door_id":104,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By Ada Nowak: By the bot: moved to nowhere","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(4,'overridden',9,106,'pat@example.com','{"id":4,"request_id":9,"door_id":106,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"overridden","note":"Someone changed or removed its record in Tedee, and a change made there wins.","closed_at":"2027-01-11T09:05:00Z"}');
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
INSERT INTO "member_history" VALUES(16,'lee@example.com','00000002-5717-4562-b3gc-2c963f66afa6','2027-01-11T09:05:00.000000+00:00',1);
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
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','lee@example.com','Lee Moreau');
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
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"c6dc878a7375411badb97437a194b4ed","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"cdece5c67b71db77b663167b72120b8ec5a5f8ec0d3a5f754658879760cf958a"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"0770d6b896ab418caed20e2499b5a853","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000009","drawn":"cf6455cb65aa6eba97c21db68d1426330d16bb2ba7a5f3d10ee349fcbf028298"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"4f41bb9bfe8d4742a998d4bdf4587aa4","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000014","drawn":"76892b6581dd6d387a2c7aeb4885b09fc650d649cd5c75ec66da27b008bbe0ef"}');
INSERT INTO "messages" VALUES(4,'request','4','channel','{"id":4,"topic":"request","subject":"4","target":"channel","token":"e34945b4f7cd492f9b2a89abc79184d1","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000017","drawn":"ba8bee79a4611d429788643c872ce462a16bf12dad92eaf6771b3c62253fc39b"}');
INSERT INTO "messages" VALUES(5,'request','5','channel','{"id":5,"topic":"request","subject":"5","target":"channel","token":"5dc301d3beff435ea22e7e1872f785e4","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000020","drawn":"1fb86d5f1c85f378ea82cedebece4dd4d42ef896286a823c6703a436f72060a0"}');
INSERT INTO "messages" VALUES(6,'request','6','channel','{"id":6,"topic":"request","subject":"6","target":"channel","token":"08f0059463024e67ab71f397fd03af35","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000026","drawn":"806be707a1a11e50aa92081f64ff9107fa02e3189aa7231c38627fa215ca16ca"}');
INSERT INTO "messages" VALUES(7,'request','7','channel','{"id":7,"topic":"request","subject":"7","target":"channel","token":"68d873c091d04efc81a2461101c8b498","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000032","drawn":"bce34af023d71cc9d76a28992ddf31a2689f5bf2fc40fdb069a4157a78f4b1ea"}');
INSERT INTO "messages" VALUES(8,'request','8','channel','{"id":8,"topic":"request","subject":"8","target":"channel","token":"1f7eeba11dd545b385d5f91c1a8f4a5d","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000038","drawn":"b4a9f6cf3b6a643e1f308e1f321401c19b8bdd17eaac85a6a2481382da618841"}');
INSERT INTO "messages" VALUES(9,'request','9','channel','{"id":9,"topic":"request","subject":"9","target":"channel","token":"00daafa80b554459b172c7e18c765634","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000046","drawn":"6db886ac1361511fd3c537e2d8d3ece4faf111d7d764af8c5b918cd51b6dafc1"}');
INSERT INTO "messages" VALUES(11,'digest','1','U0ADA','{"id":11,"topic":"digest","subject":"1","target":"U0ADA","token":"ded19cada51142eeb552c4ee35603bfb","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000001","drawn":"09816dd1c66f83d83d365dae1efc36bc9d2c4b1d1409b6a3ac83403ac1bc3e59"}');
INSERT INTO "messages" VALUES(12,'digest','1','U0MAX','{"id":12,"topic":"digest","subject":"1","target":"U0MAX","token":"946a062f3ea5459796fd5af7a25190fe","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000002","drawn":"09816dd1c66f83d83d365dae1efc36bc9d2c4b1d1409b6a3ac83403ac1bc3e59"}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',104,'pat@example.com','{"id":1,"door_id":104,"principal":{"key":"pat@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"By the bot: moved to nowhere","level":0,"request_id":7,"digest":null,"state":"done"}');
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
INSERT INTO "readings" VALUES(4,105,'2027-01-11T09:00:00.000000+00:00','2027-01-18T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(5,103,'2027-01-11T09:00:00.000000+00:00','2027-01-18T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(6,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(7,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(8,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(9,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(10,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(11,106,'2027-01-11T09:05:00.000000+00:00','2027-01-18T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(12,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(13,101,'2027-01-11T09:05:00.000000+00:00','2027-01-18T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(14,104,'2027-01-11T09:05:00.000000+00:00','2027-01-18T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(15,102,'2027-01-11T12:05:00.000000+00:00','2027-01-18T12:05:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(23,102,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(24,102,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(25,104,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(26,104,'pat@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(27,106,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(28,106,'pat@example.com','2027-01-11T09:05:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(29,102,'pat@example.com','2027-01-11T12:05:00.000000+00:00',NULL);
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
INSERT INTO "requests" VALUES(1,'denied',0,'U0LEE','lee@example.com','{"id":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"denied","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":"U0ADA","note":"not: today"}');
INSERT INTO "requests" VALUES(2,'cancelled',0,'U0LEE','lee@example.com','{"id":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"cancelled","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":"U0LEE","note":""}');
INSERT INTO "requests" VALUES(3,'lapsed',0,'U0LEE','lee@example.com','{"id":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-11T11:00:00","end":"2027-01-11T12:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"lapsed","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":"The time that it asked for has passed."}');
INSERT INTO "requests" VALUES(4,'lapsed',0,'U0LEE','lee@example.com','{"id":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT2H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"lapsed","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":"Nobody decided within 7 days."}');
INSERT INTO "requests" VALUES(5,'approved',0,'U0PAT','pat@example.com','{"id":5,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT1H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(6,'approved',0,'U0PAT','pat@example.com','{"id":6,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":5,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(7,'approved',0,'U0PAT','pat@example.com','{"id":7,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(8,'lapsed',0,'U0PAT','pat@example.com','{"id":8,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-12T00:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":7,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"lapsed","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":"Request 7, which it would change, was ended or changed in the meantime."}');
INSERT INTO "requests" VALUES(9,'approved',0,'U0PAT','pat@example.com','{"id":9,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[106],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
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
INSERT INTO "work" VALUES(2,'directory.usergroups','','directory','2027-01-18T12:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(3,'directory.people','','directory','2027-01-18T12:20:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(4,'timers.reviews','','timers','2027-01-18T13:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-19T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(72,'sync.catalog','','sync','2027-01-18T12:10:00.000000+00:00',0,0,0,NULL);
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
