BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:10.372906+00:00');
CREATE TABLE calls (at text not null, purpose text not null) strict;
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:05:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T12:10:00.000000+00:00','sync');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
INSERT INTO "changes" VALUES(1,1,'{"id":1,"at":"2027-01-11T09:05:00Z","principal":{"key":"noor@example.com"},"summary":"Car park: Noor Haddad (noor@example.com) was added in Tedee as Admin, always.","door_id":106,"after":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":null,"ended_grants":[],"digest":1,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(2,1,'{"id":2,"at":"2027-01-11T09:05:00Z","principal":{"key":"noor@example.com"},"summary":"Lab: Noor Haddad (noor@example.com) was added in Tedee as Admin, always.","door_id":102,"after":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":null,"ended_grants":[],"digest":1,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(3,1,'{"id":3,"at":"2027-01-11T09:05:00Z","principal":{"key":"noor@example.com"},"summary":"Workshop: Noor Haddad (noor@example.com) was added in Tedee as Admin, always.","door_id":104,"after":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":null,"ended_grants":[],"digest":1,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(4,4,'{"id":4,"at":"2027-01-11T12:05:00Z","principal":{"key":"noor@example.com"},"summary":"Lab: Noor Haddad (noor@example.com) was changed in Tedee from “Admin, always” to “Admin with remote unlock, always”.","door_id":102,"after":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ended_grants":[],"digest":4,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(5,5,'{"id":5,"at":"2027-01-11T12:10:00Z","principal":{"key":"noor@example.com"},"summary":"Workshop: Noor Haddad (noor@example.com) was removed in Tedee. It was Admin, always.","door_id":104,"after":null,"prior":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ended_grants":[],"digest":5,"decided_by":null,"undo_order":null}');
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
INSERT INTO "events" VALUES(3,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,106,'noor@example.com',NULL,'Car park: Noor Haddad (noor@example.com) was added in Tedee as Admin, always.','{"before": null, "after": {"level": "Admin", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}}','34ab1e89b517260c0223efade8a1b03da74db5bc9de12223386f58c1774a5cc0');
INSERT INTO "events" VALUES(4,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,102,'noor@example.com',NULL,'Lab: Noor Haddad (noor@example.com) was added in Tedee as Admin, always.','{"before": null, "after": {"level": "Admin", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}}','f17aed7eda78e88d0a09cb40117eb97682cf30577a0a5c07dd07b2fb33cc97e5');
INSERT INTO "events" VALUES(5,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,104,'noor@example.com',NULL,'Workshop: Noor Haddad (noor@example.com) was added in Tedee as Admin, always.','{"before": null, "after": {"level": "Admin", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}}','2e04611a6ba8952e5c9cd5adbb125a8d971df2674376e17479865c5d5a3fdd14');
INSERT INTO "events" VALUES(6,'2027-01-11T09:05:00.000000+00:00','request.filed','U0ADA',102,'jo@example.com',1,'Ada Nowak filed request 1 for Jo Silva (jo@example.com): Guest at Lab, Mon 09:00–12:00, with no end (Europe/Warsaw). Rule: Narrowed by an admin or approver. Reason: tests','{}','c0db79c9c1fe70974fc2163071de2a5fda481c32aea0126ad9c8eb767d81efd3');
INSERT INTO "events" VALUES(7,'2027-01-11T09:05:00.000000+00:00','request.approved',NULL,102,'jo@example.com',1,'Rule “Narrowed by an admin or approver” approved request 1.','{}','848ac3fae46c89e74fc3dc013f342fff921fc44d8c95148bd88b57f4cfe611ca');
INSERT INTO "events" VALUES(8,'2027-01-11T09:05:00.000000+00:00','tedee.write',NULL,102,'jo@example.com',1,'The bot changed the record of Jo Silva (jo@example.com) on Lab from “Guest, Mon–Fri 09:00–17:00, with no end (Europe/Warsaw)” to “Guest, Mon 09:00–12:00, until Mon 22 Mar 2027 12:00 (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": "2027-03-22T11:00:00+00:00", "days": "Mon", "hours": "08:00:00-11:00:00", "zone": "UTC"}, "correlation_id": "1c9f3d12-d1ab-4776-ad36-ba736056e122"}','6be50a35752f656ce279b5227a6c848afabf765ac5f5c3a3bb6a8f49dffe4c82');
INSERT INTO "events" VALUES(9,'2027-01-11T09:05:00.000000+00:00','grant.granted',NULL,102,'jo@example.com',1,'Request 1, Jo Silva at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": null, "days": "Mon", "hours": "09:00:00-12:00:00", "zone": "Europe/Warsaw"}}','c8205a281e05ecc31c633197152e9d9910862fd90e2918e2bd41de069701649b');
INSERT INTO "events" VALUES(10,'2027-01-11T09:05:00.000000+00:00','request.filed','U0ADA',104,'victor@example.com',2,'Ada Nowak filed request 2 for Victor Lind (victor@example.com): Guest at Workshop, always. Rule: Narrowed by an admin or approver. Reason: less is enough','{}','eb8881ea2b43d85f70c025ee470ce026d370f80163c20fe3f507781615aed574');
INSERT INTO "events" VALUES(11,'2027-01-11T09:05:00.000000+00:00','request.approved',NULL,104,'victor@example.com',2,'Rule “Narrowed by an admin or approver” approved request 2.','{}','3a9c6ff8d57342651067ba1497d2311978c868f9bdbc7a49e8312d72485e3723');
INSERT INTO "events" VALUES(12,'2027-01-11T09:05:00.000000+00:00','grant.failed',NULL,104,'victor@example.com',2,'Request 2, Victor Lind at Workshop: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": null, "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','ea48eb0fe331aacc6b3396337e5d65887513f7b800cf6f0cbec567cb72df3b99');
INSERT INTO "events" VALUES(13,'2027-01-11T09:05:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',3,'Lee Moreau filed request 3 for Lee Moreau (lee@example.com): Admin at Lab, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','4e054878fc97cb38020bf3130f892040494dcf55ee7bc337a419db4997f8db88');
INSERT INTO "events" VALUES(14,'2027-01-11T09:05:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',3,'Ada Nowak approved request 3 (1 of 1).','{}','4ef14cb5ef2c242de7fcb8f8ecbf56d1f64038287093be74979a3af257549b8b');
INSERT INTO "events" VALUES(15,'2027-01-11T09:05:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',3,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “no record” to “Admin, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Admin", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "eb5ee698-a070-4e85-8e85-2ace2fafe53b"}','551a67e12c90e5595e1e155ade339dd909282dda7098b183b712468e7f4bd931');
INSERT INTO "events" VALUES(16,'2027-01-11T09:05:00.000000+00:00','grant.granted',NULL,102,'lee@example.com',3,'Request 3, Lee Moreau at Lab: granted.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','c393399298bf548be1b82a0a52326be9233232b557867d89f675e5b5a6802a69');
INSERT INTO "events" VALUES(17,'2027-01-11T09:05:00.000000+00:00','request.filed','U0ADA',102,'lee@example.com',4,'Ada Nowak filed request 4 for Lee Moreau (lee@example.com): Guest at Lab, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Narrowed by an admin or approver. Reason: less is enough','{}','5beacb6ae50ba7c71083fb08fc850c9b627c864bfef194a3ccb69a070ac3fb51');
INSERT INTO "events" VALUES(18,'2027-01-11T09:05:00.000000+00:00','request.approved',NULL,102,'lee@example.com',4,'Rule “Narrowed by an admin or approver” approved request 4.','{}','76287f0fe1f781fa0c3c3fc20ad61b6b0017c018f6c7b68adaec4a9a269346ab');
INSERT INTO "events" VALUES(19,'2027-01-11T09:05:00.000000+00:00','grant.failed',NULL,102,'lee@example.com',4,'Request 4, Lee Moreau at Lab: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','6a03ffe1fdf8efb352a1adcefaafe01cf5259f26f79ee5ca2714513da882df87');
INSERT INTO "events" VALUES(20,'2027-01-11T09:05:00.000000+00:00','request.filed','U0ADA',102,'noor@example.com',5,'Ada Nowak filed request 5 for Noor Haddad (noor@example.com): Guest at Lab, always. Rule: Narrowed by an admin or approver. Reason: less is enough','{}','6a3cb777489e2616974e812188e0949a312650abcf0833ad31dfba4296652105');
INSERT INTO "events" VALUES(21,'2027-01-11T09:05:00.000000+00:00','request.approved',NULL,102,'noor@example.com',5,'Rule “Narrowed by an admin or approver” approved request 5.','{}','c73aedec0f0e77de5e24eae179f8dd08eeca1437ecb6ced524c4954f37239861');
INSERT INTO "events" VALUES(22,'2027-01-11T09:05:00.000000+00:00','grant.failed',NULL,102,'noor@example.com',5,'Request 5, Noor Haddad at Lab: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": null, "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','2884b29c277c11e4eca7c9801def344008f0213f34ae367dd82151843f658d88');
INSERT INTO "events" VALUES(23,'2027-01-11T09:05:00.000000+00:00','request.filed','U0ADA',106,'noor@example.com',6,'Ada Nowak filed request 6 for Noor Haddad (noor@example.com): Admin at Car park, 2 hours from approval. Rule: Narrowed by an admin or approver. Reason: last day','{}','a56749040dfdc4246ecb7562a5d485040f6cc12d62df1fa0837ce574cc83749e');
INSERT INTO "events" VALUES(24,'2027-01-11T09:05:00.000000+00:00','request.approved',NULL,106,'noor@example.com',6,'Rule “Narrowed by an admin or approver” approved request 6.','{}','b64bceae31f6eb8ae4618a31f38abbf455babed5b555e91c3ffdbb89428eec09');
INSERT INTO "events" VALUES(25,'2027-01-11T09:05:00.000000+00:00','grant.failed',NULL,106,'noor@example.com',6,'Request 6, Noor Haddad at Car park: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": "2027-01-11T11:05:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','a0882a0e7805052f632ac29513d90036b9230dd9d6f9513f993320c1fc4ec2aa');
INSERT INTO "events" VALUES(26,'2027-01-11T12:05:00.000000+00:00','grant.expired',NULL,106,'noor@example.com',6,'Request 6, Noor Haddad at Car park: expired.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:05:00+00:00", "end": "2027-01-11T11:05:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','4de7f6335a2672c575f3c380793654b07b30f17cd04d50532ec035b38b46a32b');
INSERT INTO "events" VALUES(27,'2027-01-11T12:05:00.000000+00:00','outside.record',NULL,102,'noor@example.com',NULL,'Lab: Noor Haddad (noor@example.com) was changed in Tedee from “Admin, always” to “Admin with remote unlock, always”.','{"before": {"level": "Admin", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": {"level": "Admin", "remote": true, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}}','ae5aece8b915e1256a8659911aa464f851a3748f8ce708ec96538e82cc7b5628');
INSERT INTO "events" VALUES(28,'2027-01-11T12:05:00.000000+00:00','request.filed','U0ADA',103,'sol@example.com',7,'Ada Nowak filed request 7 for Sol Rivera (sol@example.com): Guest at Server room, always. Rule: Narrowed by an admin or approver. Reason: less is enough','{}','408d2e079618bf5887c300bf305f252867e3375d85760ae52651ab928721a287');
INSERT INTO "events" VALUES(29,'2027-01-11T12:05:00.000000+00:00','request.approved',NULL,103,'sol@example.com',7,'Rule “Narrowed by an admin or approver” approved request 7.','{}','280071f2af4e39b70c1fdbd50130fee81a26c09b7eead21bc7d92f33cf0340c8');
INSERT INTO "events" VALUES(30,'2027-01-11T12:05:00.000000+00:00','request.filed','U0ADA',104,'noor@example.com',8,'Ada Nowak filed request 8 for Noor Haddad (noor@example.com): Guest at Workshop, always. Rule: Narrowed by an admin or approver. Reason: less is enough','{}','653db0d8f7dc23e8f6850b4bb76f265c6a315d23d54ca899144a671b460fa85c');
INSERT INTO "events" VALUES(31,'2027-01-11T12:05:00.000000+00:00','request.approved',NULL,104,'noor@example.com',8,'Rule “Narrowed by an admin or approver” approved request 8.','{}','554544e9c2773cca063a3cd653e993b7addbf26d2fa308720461dd3c7bf967c5');
INSERT INTO "events" VALUES(32,'2027-01-11T12:10:00.000000+00:00','outside.record',NULL,104,'noor@example.com',NULL,'Workshop: Noor Haddad (noor@example.com) was removed in Tedee. It was Admin, always.','{"before": {"level": "Admin", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null}','4ce7c382361f217c70b006eaf4fc750464358cc48e5b3d31cb625ab261747f84');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','32');
INSERT INTO "facts" VALUES('catalog_version','4cb8be81e5124c319dac245b78cdd7fa');
INSERT INTO "facts" VALUES('door_bindings','{"server room": 103}');
INSERT INTO "facts" VALUES('first_sync_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('people_synced_at','2027-01-11T12:05:00.000000+00:00');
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
INSERT INTO "facts" VALUES('round_started_at','2027-01-11T12:10:00.000000+00:00');
INSERT INTO "facts" VALUES('workspace','T0SANDBOX ');
CREATE TABLE former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
CREATE TABLE grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
INSERT INTO "grants" VALUES(1,'granted',1,102,'jo@example.com','{"id":1,"request_id":1,"door_id":102,"principal":{"key":"jo@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":null,"days":[0],"hours":{"start":"09:00:00","end":"12:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:05:00Z","replaces":null,"takes_over":true,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(2,'failed',2,104,'victor@example.com','{"id":2,"request_id":2,"door_id":104,"principal":{"key":"victor@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:05:00Z","replaces":null,"takes_over":true,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(3,'granted',3,102,'lee@example.com','{"id":3,"request_id":3,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:05:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(4,'failed',4,102,'lee@example.com','{"id":4,"request_id":4,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:05:00Z","replaces":3,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(5,'failed',5,102,'noor@example.com','{"id":5,"request_id":5,"door_id":102,"principal":{"key":"noor@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:05:00Z","replaces":null,"takes_over":true,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(6,'expired',6,106,'noor@example.com','{"id":6,"request_id":6,"door_id":106,"principal":{"key":"noor@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-01-11T11:05:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:05:00Z","replaces":null,"takes_over":true,"state":"expired","note":"","closed_at":"2027-01-11T12:05:00Z"}');
INSERT INTO "grants" VALUES(7,'applying',7,103,'sol@example.com','{"id":7,"request_id":7,"door_id":103,"principal":{"key":"sol@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T12:05:00Z","end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T12:05:00Z","replaces":null,"takes_over":true,"state":"applying","note":"Tedee is having trouble (error 500). The bot keeps trying.","closed_at":null}');
INSERT INTO "grants" VALUES(8,'applying',8,104,'noor@example.com','{"id":8,"request_id":8,"door_id":104,"principal":{"key":"noor@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T12:05:00Z","end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T12:05:00Z","replaces":null,"takes_over":true,"state":"applying","note":"Tedee is having trouble (error 500). The bot keeps trying.","closed_at":null}');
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
INSERT INTO "messages" VALUES(2,'digest','1','U0ADA','{"id":2,"topic":"digest","subject":"1","target":"U0ADA","token":"a8aa579d97504e0fa61706fc526b3509","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000000","drawn":"ec62614d01daec85aed6af576d9514f154e327ac60d0167e9affd84401b5da29"}');
INSERT INTO "messages" VALUES(3,'digest','1','U0MAX','{"id":3,"topic":"digest","subject":"1","target":"U0MAX","token":"724fd76b2895435ea26a43ec5017cde5","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000001","drawn":"ec62614d01daec85aed6af576d9514f154e327ac60d0167e9affd84401b5da29"}');
INSERT INTO "messages" VALUES(4,'request','1','channel','{"id":4,"topic":"request","subject":"1","target":"channel","token":"102255b8d8d741e7a5f95a0008f7c45a","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"C0ACCESS","ts":"1799658300.000006","drawn":"f2c731178d621d19a7ed2dcd392c7e9d49520b01f3d18b05eb55994eb74ed032"}');
INSERT INTO "messages" VALUES(5,'request','2','channel','{"id":5,"topic":"request","subject":"2","target":"channel","token":"796cd5d9da294fd0952ce80239f65f92","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"C0ACCESS","ts":"1799658300.000011","drawn":"a64c32e040982df09cf21db1e0e82991c3e15993f4432bcfbac0e22ea3974fad"}');
INSERT INTO "messages" VALUES(6,'request','3','channel','{"id":6,"topic":"request","subject":"3","target":"channel","token":"ebeb1eccd4d74259ac0a72e4764f7395","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"C0ACCESS","ts":"1799658300.000015","drawn":"b964be602afcb24b8683e8ab9bd3407c145d5ea298dd1675a5f16887bcc87f7d"}');
INSERT INTO "messages" VALUES(7,'request','4','channel','{"id":7,"topic":"request","subject":"4","target":"channel","token":"0304f085f5314e32b0af6957aafcea04","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"C0ACCESS","ts":"1799658300.000021","drawn":"584a397059b7c410da844f1037b5fb1938454e6b4eb6d606990325d40524689c"}');
INSERT INTO "messages" VALUES(8,'request','5','channel','{"id":8,"topic":"request","subject":"5","target":"channel","token":"94f3f6b7553041c6b09ffe194355de57","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"C0ACCESS","ts":"1799658300.000026","drawn":"46f90d29cb2a5bcccc7ace43e64b10d9d271736f0580062c497d443628939d88"}');
INSERT INTO "messages" VALUES(9,'request','6','channel','{"id":9,"topic":"request","subject":"6","target":"channel","token":"eac82dc76bde4e65907599e5e5931acb","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"C0ACCESS","ts":"1799658300.000032","drawn":"44df60ad0649f21f72ae6ea4d454e8010900dc778da246284f67c80c107c1781"}');
INSERT INTO "messages" VALUES(11,'digest','4','U0ADA','{"id":11,"topic":"digest","subject":"4","target":"U0ADA","token":"5fbdd508cca047b2acda9023f21585e1","notice":null,"tried_at":"2027-01-11T12:05:00Z","channel":"DU0ADA","ts":"1799669100.000000","drawn":"92230f506ad74c42d1947d1daa9c8a05c1e36cab191d48d359e2efa720201f64"}');
INSERT INTO "messages" VALUES(12,'digest','4','U0MAX','{"id":12,"topic":"digest","subject":"4","target":"U0MAX","token":"2dc227a80cb44e89baff0b3bf35e5a82","notice":null,"tried_at":"2027-01-11T12:05:00Z","channel":"DU0MAX","ts":"1799669100.000001","drawn":"92230f506ad74c42d1947d1daa9c8a05c1e36cab191d48d359e2efa720201f64"}');
INSERT INTO "messages" VALUES(13,'request','7','channel','{"id":13,"topic":"request","subject":"7","target":"channel","token":"3afc73852d904e84b7a18d8ed67898ca","notice":null,"tried_at":"2027-01-11T12:05:00Z","channel":"C0ACCESS","ts":"1799669100.000004","drawn":"bb2b39919d21765163fdda19549a29287837f18ac58a65c890f6c0d26aea2df7"}');
INSERT INTO "messages" VALUES(14,'request','8','channel','{"id":14,"topic":"request","subject":"8","target":"channel","token":"ca908772deac45dfab404728d24fb210","notice":null,"tried_at":"2027-01-11T12:05:00Z","channel":"C0ACCESS","ts":"1799669100.000007","drawn":"ac6daeebeb4c470ff13e0d51cf091579bcc57418df4fa658602d7392f275f55c"}');
INSERT INTO "messages" VALUES(16,'digest','5','U0ADA','{"id":16,"topic":"digest","subject":"5","target":"U0ADA","token":"6ce6c970f7744669b8173e016ff13f17","notice":null,"tried_at":"2027-01-11T12:10:00Z","channel":"DU0ADA","ts":"1799669400.000000","drawn":"b200d63ad4500b8cab93a253979108bedb8fc5c5bdde3d595a7501a7c06f44d4"}');
INSERT INTO "messages" VALUES(17,'digest','5','U0MAX','{"id":17,"topic":"digest","subject":"5","target":"U0MAX","token":"ab7da5836c7c42d08a561caed8202e5a","notice":null,"tried_at":"2027-01-11T12:10:00Z","channel":"DU0MAX","ts":"1799669400.000001","drawn":"b200d63ad4500b8cab93a253979108bedb8fc5c5bdde3d595a7501a7c06f44d4"}');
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
INSERT INTO "readings" VALUES(4,105,'2027-01-11T09:00:00.000000+00:00','2027-01-11T12:10:00.000000+00:00');
INSERT INTO "readings" VALUES(5,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T12:10:00.000000+00:00');
INSERT INTO "readings" VALUES(6,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(7,106,'2027-01-11T09:05:00.000000+00:00','2027-01-11T12:10:00.000000+00:00');
INSERT INTO "readings" VALUES(8,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(9,101,'2027-01-11T09:05:00.000000+00:00','2027-01-11T12:10:00.000000+00:00');
INSERT INTO "readings" VALUES(10,104,'2027-01-11T09:05:00.000000+00:00','2027-01-11T12:05:00.000000+00:00');
INSERT INTO "readings" VALUES(11,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(12,102,'2027-01-11T12:05:00.000000+00:00','2027-01-11T12:10:00.000000+00:00');
INSERT INTO "readings" VALUES(13,104,'2027-01-11T12:10:00.000000+00:00','2027-01-11T12:10:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(23,106,'noor@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(24,102,'noor@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(25,104,'noor@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(26,102,'jo@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-03-22T11:00:00Z","days":[0],"hours":{"start":"08:00:00","end":"11:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(27,102,'lee@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(28,102,'noor@example.com','2027-01-11T12:05:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(29,104,'noor@example.com','2027-01-11T12:10:00.000000+00:00',NULL);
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
INSERT INTO "records" VALUES(102,'jo@example.com','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-03-22T11:00:00Z","days":[0],"hours":{"start":"08:00:00","end":"11:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(102,'lee@example.com','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:05:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "records" VALUES(102,'noor@example.com','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:05:00.000000+00:00');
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
INSERT INTO "records" VALUES(106,'noor@example.com','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:05:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0ADA','jo@example.com','{"id":1,"filed_at":"2027-01-11T09:05:00Z","requester":"U0ADA","principal":{"key":"jo@example.com"},"recipient":"colleague","subject":"U0JO","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":null,"days":[0],"hours":{"start":"09:00:00","end":"12:00:00"}}},"reason":"tests","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":null,"counts_from":null,"takes_over":true,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(2,'approved',0,'U0ADA','victor@example.com','{"id":2,"filed_at":"2027-01-11T09:05:00Z","requester":"U0ADA","principal":{"key":"victor@example.com"},"recipient":"visitor","subject":null,"ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"less is enough","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":null,"counts_from":null,"takes_over":true,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(3,'approved',0,'U0LEE','lee@example.com','{"id":3,"filed_at":"2027-01-11T09:05:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(4,'approved',0,'U0LEE','lee@example.com','{"id":4,"filed_at":"2027-01-11T09:05:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-11T09:05:00Z","end":"2027-01-17T23:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"less is enough","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":3,"counts_from":"2027-01-11T09:05:00Z","takes_over":false,"filed_by":"U0ADA","state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(5,'approved',0,'U0ADA','noor@example.com','{"id":5,"filed_at":"2027-01-11T09:05:00Z","requester":"U0ADA","principal":{"key":"noor@example.com"},"recipient":"visitor","subject":null,"ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"less is enough","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":null,"counts_from":null,"takes_over":true,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(6,'approved',0,'U0ADA','noor@example.com','{"id":6,"filed_at":"2027-01-11T09:05:00Z","requester":"U0ADA","principal":{"key":"noor@example.com"},"recipient":"visitor","subject":null,"ask":{"doors":[106],"level":1,"remote":false,"when":{"start":null,"end":null,"duration":"PT2H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"last day","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":null,"counts_from":null,"takes_over":true,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(7,'approved',0,'U0ADA','sol@example.com','{"id":7,"filed_at":"2027-01-11T12:05:00Z","requester":"U0ADA","principal":{"key":"sol@example.com"},"recipient":"colleague","subject":"U0SOL","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"less is enough","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":null,"counts_from":null,"takes_over":true,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(8,'approved',0,'U0ADA','noor@example.com','{"id":8,"filed_at":"2027-01-11T12:05:00Z","requester":"U0ADA","principal":{"key":"noor@example.com"},"recipient":"visitor","subject":null,"ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"less is enough","rule":"Narrowed by an admin or approver","approvals_needed":0,"emergency":false,"replaces":null,"counts_from":null,"takes_over":true,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'jo@example.com','{"door_id":102,"principal":{"key":"jo@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(102,'lee@example.com','{"door_id":102,"principal":{"key":"lee@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(103,'sol@example.com','{"door_id":103,"principal":{"key":"sol@example.com"},"managed":true,"prior":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"attempts":[{"at":"2027-01-11T12:05:00Z","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ours":true,"overtaken":false},{"at":"2027-01-11T12:10:00Z","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ours":true,"overtaken":false}],"unverified":false,"trouble":"Tedee is having trouble (error 500). The bot keeps trying.","stuck_since":"2027-01-11T12:05:00Z","alerted":false}');
INSERT INTO "slots" VALUES(104,'noor@example.com','{"door_id":104,"principal":{"key":"noor@example.com"},"managed":true,"prior":null,"attempts":[{"at":"2027-01-11T12:05:00Z","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ours":true,"overtaken":true},{"at":"2027-01-11T12:10:00Z","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ours":true,"overtaken":false},{"at":"2027-01-11T12:10:00Z","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ours":true,"overtaken":false}],"unverified":false,"trouble":"Tedee is having trouble (error 500). The bot keeps trying.","stuck_since":"2027-01-11T12:05:00Z","alerted":false}');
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
INSERT INTO "work" VALUES(2,'directory.usergroups','','directory','2027-01-11T12:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(3,'directory.people','','directory','2027-01-11T12:20:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(4,'timers.reviews','','timers','2027-01-11T13:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(28,'reconcile.slot','102:jo@example.com','reconcile','2027-03-22T11:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(29,'timers.waiting','3','timers','2027-01-11T13:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(30,'reconcile.slot','102:lee@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(31,'timers.ending','3','timers','2027-01-17T03:15:37.500000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(32,'timers.ending','4','timers','2027-01-17T03:15:37.500000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(50,'reconcile.slot','103:sol@example.com','reconcile','2027-01-11T12:10:03.598794+00:00',0,2,0,'2027-01-11T12:05:00.000000+00:00');
INSERT INTO "work" VALUES(51,'reconcile.slot','104:noor@example.com','reconcile','2027-01-11T12:10:02.702016+00:00',0,2,1,'2027-01-11T12:05:00.000000+00:00');
INSERT INTO "work" VALUES(65,'sync.catalog','','sync','2027-01-11T12:15:00.000000+00:00',0,0,0,NULL);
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
