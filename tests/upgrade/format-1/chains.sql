BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:04.534445+00:00');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(103,'{"id":103,"name":"Server room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(104,'{"id":104,"name":"Workshop","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
INSERT INTO "doors" VALUES(105,'{"id":105,"name":"Meeting room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(106,'{"id":106,"name":"Car park","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',1,0);
CREATE TABLE events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
INSERT INTO "events" VALUES(1,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Server room”, “Emergency”, “Other doors”.','{"source": "\n[[rule]]\nname = \"Server room\"\ndoors = [\"Server room\"]\napprovals = 2\napprovers = [\"U0ADA\", \"S0SECURITY\"]\n\n[[rule]]\nname = \"Emergency\"\ndoors = [\"Server room\"]\nemergency = true\nmax_duration = \"2h\"\n\n[[rule]]\nname = \"Other doors\"\nrecipients = [\"self\", \"colleague\", \"visitor\", \"group\"]\nlevels = [\"guest\", \"admin\"]\nremote = true\n"}','02304617ffa5ba6a784b0ead950447d52db503ccd152b35a539292231d3e3ead');
INSERT INTO "events" VALUES(2,'2027-01-11T09:00:00.000000+00:00','admins.changed',NULL,NULL,NULL,NULL,'The admins are now: U0ADA,U0MAX.','{}','fd148cb42ccd308a95d8bbcc90ad1f22d16f20a31f4071307ea8da0fef6d8ba2');
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',1,'Lee Moreau filed request 1 for Lee Moreau (lee@example.com): Guest at Lab, 2 hours from approval. Rule: Other doors. Reason: tests','{}','651233e07eeead16369ddff7aad6f0f5d794c81a9995da22ce897646ceb4c052');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',1,'Ada Nowak approved request 1 (1 of 1).','{}','804d085e8a7f5f351fe0e940a771fc1f47bf18e739dcb55deef12fe86e9c26ad');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',1,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “no record” to “Guest, until Mon 11 Jan 2027 12:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "29183181-9697-403a-85cd-7b077db49d03"}','08e4340712fc9988eaaf455f79f537d0f969a843cf8ee18cab9185e8bb0c19a1');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'lee@example.com',1,'Request 1, Lee Moreau at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','7d3e7916650daa7ddd2b06acef48630a5d311b6f0aafef94a9ef37cbf8a34a83');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',2,'Pat Novak filed request 2 for Pat Novak (pat@example.com): Guest at Workshop, 2 hours from approval. Rule: Other doors. Reason: tests','{}','4dbcbdab17eb1c0482341078c324994fd904040f62de867785906000d813bdb5');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'pat@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{}','a3777ca314022b03722aa0753990d43622e44ec5c8ea2380b8bc3f7cdab66998');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'pat@example.com',2,'The bot changed the record of Pat Novak (pat@example.com) on Workshop from “no record” to “Guest, until Mon 11 Jan 2027 12:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "2bbc4537-94e1-473b-8cf8-92470b2ba8f4"}','be093484a136aeaaf8abb986bc649dc6f923c21c31e446cf8f7fb750dd4d208d');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'pat@example.com',2,'Request 2, Pat Novak at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','2c4a7389e58ecc9d98c5ed3c28c3479cc2a974c82c76adccccce5a4d137db953');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','request.filed','U0SOL',106,'sol@example.com',3,'Sol Rivera filed request 3 for Sol Rivera (sol@example.com): Guest at Car park, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','d296ec4128d93b13005617ea547ec833e80948c114fc5316ef42851edbc8cb02');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',106,'sol@example.com',3,'Ada Nowak approved request 3 (1 of 1).','{}','60454cc056d37e9f5baab96160f483fdbac437474588de69e78547740a8d292c');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,106,'sol@example.com',3,'Request 3, Sol Rivera at Car park: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','23d770cc800b3a9259fecdce989613f7f5789f07fa9ccaeb00a8ddfe316d2ffe');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','request.filed','U0SOL',106,'sol@example.com',4,'Sol Rivera filed request 4 for Sol Rivera (sol@example.com): Guest at Car park, 1 hour from approval. Rule: Other doors. Reason: tests','{}','5350d4054b5a6dfd799c387712fb06f0307e44666d3e42ff28693b6cd3435726');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',106,'sol@example.com',4,'Ada Nowak approved request 4 (1 of 1).','{}','8059b56c6edd4c2b131d9f8d499fd95c0ed0cfb583eabdd901a95972a55b842f');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,106,'sol@example.com',4,'The bot changed the record of Sol Rivera (sol@example.com) on Car park from “no record” to “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "a2ec43a6-b1cc-4db2-89ba-0bc4a6c60fc4"}','1729c3523ed1b6cc931ac7176a0cd253c2d933e6da8b4524f870c5bcd0b25423');
INSERT INTO "events" VALUES(17,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,106,'sol@example.com',4,'Request 4, Sol Rivera at Car park: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','0db40fffc1624592693f165320b813c2a078d7d10b5c8b7dfd420e3824d57663');
INSERT INTO "events" VALUES(18,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',106,'sol@example.com',4,'Request 4, Sol Rivera at Car park: revoking. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','9a9692ee8d1a57c5e01ccb1c741b143ba75e79422bcc8bac74c99198c798c73c');
INSERT INTO "events" VALUES(19,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,106,'sol@example.com',4,'The bot changed the record of Sol Rivera (sol@example.com) on Car park from “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "f6a0d4fa-86af-4a68-936d-98390fc87613"}','ff0a59b0956294243128cfb680e7aa947612d09ed8a7719e87c4e440b686be4f');
INSERT INTO "events" VALUES(20,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,106,'sol@example.com',4,'Request 4, Sol Rivera at Car park: revoked. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','ab3c6c5028e76257d2924f0aaf54342ae8304efd673b957e1fcfbb5e793ba45e');
INSERT INTO "events" VALUES(21,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',5,'Lee Moreau filed request 5 for Lee Moreau (lee@example.com): Guest at Lab, until Mon 11 Jan 2027 13:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','7c0244e32c50286d2a4b182a813dd02a571d01c99da6eb5096460486c29291ea');
INSERT INTO "events" VALUES(22,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',5,'Ada Nowak approved request 5 (1 of 1).','{}','d38e8c5756e3c9fe9cda53165921aab464510f599a75fd2e92d39ad3449b83cb');
INSERT INTO "events" VALUES(23,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',6,'Lee Moreau filed request 6 for Lee Moreau (lee@example.com): Guest at Lab, until Mon 11 Jan 2027 14:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','bf4e6af954acb440a1006237c2b150383686c64f7309d6c420b398ba5fcd1666');
INSERT INTO "events" VALUES(24,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',6,'Ada Nowak approved request 6 (1 of 1).','{}','c35f9859069c4c72740ddc66faf519b480692c354db0c498a253420ea383ab57');
INSERT INTO "events" VALUES(25,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',7,'Pat Novak filed request 7 for Pat Novak (pat@example.com): Guest at Workshop, until Mon 11 Jan 2027 13:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','c11f1fa7539cbd9a74768b2d2f4e2cc9783a75976a51a7380bc35e3da7f522fd');
INSERT INTO "events" VALUES(26,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'pat@example.com',7,'Ada Nowak approved request 7 (1 of 1).','{}','5d0ac96f2421ac962ae60cee7b40110ff0681526f7663b7dc71b2e32297906cd');
INSERT INTO "events" VALUES(27,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',8,'Pat Novak filed request 8 for Pat Novak (pat@example.com): Guest at Workshop, until Mon 11 Jan 2027 14:00 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','e7fca7f982a9cc7c78f7401022cf9333d504756de3ce6e320510658642775603');
INSERT INTO "events" VALUES(28,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'pat@example.com',8,'Ada Nowak approved request 8 (1 of 1).','{}','64a1afdcbc76fd01d21f606a40f77b3c3201782e5a79851abb4c79f7557e10cf');
INSERT INTO "events" VALUES(29,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',104,'pat@example.com',2,'Request 2, Pat Novak at Workshop: revoking. By Ada Nowak: left early','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T11:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','99c6269c7d031f280bc3b3fd5f68e254155fa0e32dc8b4f39ed4dc15ccd25b55');
INSERT INTO "events" VALUES(30,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',104,'pat@example.com',7,'Request 7, Pat Novak at Workshop: revoking. By Ada Nowak: left early','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T12:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','b65b1039ba359fddf816ffef8408ca0503c30e68d7c3387cfcd5de6446afbe9b');
INSERT INTO "events" VALUES(31,'2027-01-11T09:00:00.000000+00:00','grant.applying','U0SOL',106,'sol@example.com',3,'Request 3, Sol Rivera at Car park: applying.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','ba65ff4404b97352c686446883aade2dc155ef90a5e338f9e9104be0fd9c94ee');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','31');
INSERT INTO "facts" VALUES('catalog_version','8b78b2a56eab44e2bd7d7ed14ff7d704');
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
INSERT INTO "grants" VALUES(1,'granted',1,102,'lee@example.com','{"id":1,"request_id":1,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"Tedee is having trouble (error 503). The bot keeps trying.","closed_at":null}');
INSERT INTO "grants" VALUES(2,'revoking',2,104,'pat@example.com','{"id":2,"request_id":2,"door_id":104,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoking","note":"By Ada Nowak: left early","closed_at":null}');
INSERT INTO "grants" VALUES(3,'applying',3,106,'sol@example.com','{"id":3,"request_id":3,"door_id":106,"principal":{"key":"sol@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"applying","note":"Tedee is having trouble (error 503). The bot keeps trying.","closed_at":null}');
INSERT INTO "grants" VALUES(4,'revoked',4,106,'sol@example.com','{"id":4,"request_id":4,"door_id":106,"principal":{"key":"sol@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By Ada Nowak.","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(5,'applying',5,102,'lee@example.com','{"id":5,"request_id":5,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T12:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":1,"takes_over":false,"state":"applying","note":"Tedee is having trouble (error 503). The bot keeps trying.","closed_at":null}');
INSERT INTO "grants" VALUES(6,'applying',6,102,'lee@example.com','{"id":6,"request_id":6,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T13:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":5,"takes_over":false,"state":"applying","note":"Tedee is having trouble (error 503). The bot keeps trying.","closed_at":null}');
INSERT INTO "grants" VALUES(7,'revoking',7,104,'pat@example.com','{"id":7,"request_id":7,"door_id":104,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T12:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":2,"takes_over":false,"state":"revoking","note":"By Ada Nowak: left early","closed_at":null}');
INSERT INTO "grants" VALUES(8,'applying',8,104,'pat@example.com','{"id":8,"request_id":8,"door_id":104,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T13:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":7,"takes_over":false,"state":"applying","note":"Tedee is having trouble (error 503). The bot keeps trying.","closed_at":null}');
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
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"37e27981353e49149f0fa185d8622ab0","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"5ee4bee51480400c1d75dde2bcce400a55299d41941ff473002beeb17f6f34d7"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"902bbb5fad5544e39f9589b30d30b0e2","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000008","drawn":"d16f637fc05c9e5c768b420637dfdbc9f60a7d68500caaa612bdb9e629ff9a94"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"34af3af3b07c41f5ae96b34ce6ff436b","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000014","drawn":"0feb398d31a21c2ed6165eb07ff63082a40e716dd40386c02be456e6fc774453"}');
INSERT INTO "messages" VALUES(4,'request','4','channel','{"id":4,"topic":"request","subject":"4","target":"channel","token":"d335b911081a4d8a88c03bc5b8547b94","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000020","drawn":"486c0cd1417718677c78674d03f68f5bc7bd52aa454784b982b8ebea2182a970"}');
INSERT INTO "messages" VALUES(5,'request','5','channel','{"id":5,"topic":"request","subject":"5","target":"channel","token":"0a5e4746972648ee83521ec7af293f72","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000030","drawn":"b54c3a20a193f9e943c58585db6842f8d37f2d5e0cc25dcbb9edee12ff2b0c6d"}');
INSERT INTO "messages" VALUES(6,'request','6','channel','{"id":6,"topic":"request","subject":"6","target":"channel","token":"609d5dc771d442e99517cc22683ac422","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000035","drawn":"95f12b0c899f7cd5bfd2d9adee30a619f5308875aa11d2632010f7377126ddd9"}');
INSERT INTO "messages" VALUES(7,'request','7','channel','{"id":7,"topic":"request","subject":"7","target":"channel","token":"33d33dd81e7342668dcfd2641f06d6e6","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000040","drawn":"d96042fba874435ce8d04d770dd42c72ef85fa85cd09ffa2b3e60f59a204ecb6"}');
INSERT INTO "messages" VALUES(8,'request','8','channel','{"id":8,"topic":"request","subject":"8","target":"channel","token":"3bc819b99e1843f1a5ae4beaa209fb38","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000045","drawn":"43f3e63198eb9673dfdccdbb8c3e375d643f4eec8a0f5ff5d926f61ff07b4791"}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',106,'sol@example.com','{"id":1,"door_id":106,"principal":{"key":"sol@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"","level":0,"request_id":4,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(2,'open',104,'pat@example.com','{"id":2,"door_id":104,"principal":{"key":"pat@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"left early","level":0,"request_id":2,"digest":null,"state":"open"}');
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
INSERT INTO "readings" VALUES(8,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(23,102,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(24,104,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(25,106,'sol@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(26,106,'sol@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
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
INSERT INTO "records" VALUES(102,'lee@example.com','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'access-bot@example.com','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'max@example.com','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'sol@example.com','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'access-bot@example.com','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(104,'pat@example.com','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T11:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}','2027-01-11T09:00:00.000000+00:00');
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
INSERT INTO "requests" VALUES(1,'approved',0,'U0LEE','lee@example.com','{"id":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT2H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(2,'approved',0,'U0PAT','pat@example.com','{"id":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT2H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(3,'approved',0,'U0SOL','sol@example.com','{"id":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0SOL","principal":{"key":"sol@example.com"},"recipient":"self","subject":"U0SOL","ask":{"doors":[106],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(4,'approved',0,'U0SOL','sol@example.com','{"id":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0SOL","principal":{"key":"sol@example.com"},"recipient":"self","subject":"U0SOL","ask":{"doors":[106],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT1H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(5,'approved',0,'U0LEE','lee@example.com','{"id":5,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T12:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":1,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(6,'approved',0,'U0LEE','lee@example.com','{"id":6,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T13:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":5,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(7,'approved',0,'U0PAT','pat@example.com','{"id":7,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T12:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":2,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(8,'approved',0,'U0PAT','pat@example.com','{"id":8,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T13:00:00Z","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":7,"counts_from":"2027-01-11T09:00:00Z","takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'lee@example.com','{"door_id":102,"principal":{"key":"lee@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"Tedee is having trouble (error 503). The bot keeps trying.","stuck_since":"2027-01-11T09:00:00Z","alerted":false}');
INSERT INTO "slots" VALUES(104,'pat@example.com','{"door_id":104,"principal":{"key":"pat@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"Tedee is having trouble (error 503). The bot keeps trying.","stuck_since":"2027-01-11T09:00:00Z","alerted":false}');
INSERT INTO "slots" VALUES(106,'sol@example.com','{"door_id":106,"principal":{"key":"sol@example.com"},"managed":true,"prior":null,"attempts":[{"at":"2027-01-11T09:00:00Z","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ours":true,"overtaken":false}],"unverified":false,"trouble":"Tedee is having trouble (error 503). The bot keeps trying.","stuck_since":"2027-01-11T09:00:00Z","alerted":false}');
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
INSERT INTO "work" VALUES(15,'reconcile.slot','102:lee@example.com','reconcile','2027-01-11T09:00:01.778894+00:00',0,2,2,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "work" VALUES(16,'timers.ending','1','timers','2027-01-11T10:45:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(17,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'reconcile.slot','104:pat@example.com','reconcile','2027-01-11T09:00:01.369360+00:00',1,3,3,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "work" VALUES(19,'timers.ending','2','timers','2027-01-11T10:45:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(20,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(21,'reconcile.slot','106:sol@example.com','reconcile','2027-01-11T09:00:01.816654+00:00',0,1,3,'2027-01-11T09:00:00.000000+00:00');
INSERT INTO "work" VALUES(22,'timers.ending','3','timers','2027-01-11T21:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(23,'timers.waiting','4','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(24,'timers.ending','4','timers','2027-01-11T09:52:30.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(26,'timers.overdue','1','timers','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(27,'timers.waiting','5','timers','2027-01-11T12:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(28,'timers.ending','5','timers','2027-01-11T11:37:30.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(29,'timers.waiting','6','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(30,'timers.ending','6','timers','2027-01-11T12:30:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(31,'timers.waiting','7','timers','2027-01-11T12:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(32,'timers.ending','7','timers','2027-01-11T11:37:30.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(33,'timers.waiting','8','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(34,'timers.ending','8','timers','2027-01-11T12:30:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(37,'timers.overdue','2','timers','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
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
