BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:07.302157+00:00');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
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
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:10:00.000000+00:00','sync');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
INSERT INTO "changes" VALUES(1,1,'{"id":1,"at":"2027-01-11T09:05:00Z","principal":{"key":"pat@example.com"},"summary":"Car park: Pat Novak (pat@example.com) was added in Tedee as Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw).","door_id":106,"after":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":null,"ended_grants":[],"digest":1,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(2,1,'{"id":2,"at":"2027-01-11T09:05:00Z","principal":{"key":"pat@example.com"},"summary":"Workshop: Pat Novak (pat@example.com) was added in Tedee as Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw).","door_id":104,"after":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":null,"ended_grants":[],"digest":1,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(3,3,'{"id":3,"at":"2027-01-11T09:10:00Z","principal":{"key":"pat@example.com"},"summary":"Car park: Pat Novak (pat@example.com) was changed in Tedee from “Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw)” to “Guest, Mon–Fri, Sun 01:00–01:00 next day, with no end (Europe/Warsaw)”.","door_id":106,"after":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ended_grants":[],"digest":3,"decided_by":null,"undo_order":null}');
INSERT INTO "changes" VALUES(4,3,'{"id":4,"at":"2027-01-11T09:10:00Z","principal":{"key":"pat@example.com"},"summary":"Workshop: Pat Novak (pat@example.com) was changed in Tedee from “Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw)” to “Guest, Mon–Wed, Fri 01:00–01:00 next day, with no end (Europe/Warsaw)”.","door_id":104,"after":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"ended_grants":[],"digest":3,"decided_by":null,"undo_order":null}');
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
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',1,'Lee Moreau filed request 1 for Lee Moreau (lee@example.com): Guest at Lab, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','39dc186ed00501ed1770d56b6cca1145d213aead4cc6cd2165b2098ca315be18');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',1,'Ada Nowak approved request 1 (1 of 1).','{}','62d67613364eb082aa30a30dd7dfd678da22ed98ef22c5111742f5512451395d');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,102,'lee@example.com',1,'Request 1, Lee Moreau at Lab: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','29202e6ced47cc9aa18050303151adb0fd0fb78c8aa7f51446f5ca9d8a994754');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',102,'lee@example.com',2,'Lee Moreau filed request 2 for Lee Moreau (lee@example.com): Guest at Lab, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','14fc181e35b835238ed98d34ecafee419d21abe3fc6d673e16ba50981e284510');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'lee@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{}','967e7b3737ada4fefc0e9b3b5d30ea624735a8623fefa8af8c36807965994c01');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',2,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "4471cdd5-f0aa-4f72-a1d8-a9543862b346"}','7468e45f42a5e0fe5925440efb71a95de3bbfecbb363ebce52944f4950d846bc');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'lee@example.com',2,'Request 2, Lee Moreau at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','26b5c040015fdaa4fafc00c93be761bda836927f4282c16f50d179754f55bb92');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',102,'lee@example.com',2,'Request 2, Lee Moreau at Lab: revoking. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','62aa6dca13528f2bc092475813c1c2c3b8d56caf4b971000232d60f4afcb6e4f');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',2,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "ec726171-3e0d-43b7-b412-2a7adbfbd24f"}','f1feda0a9e8de6220e27396f2f26c5eed0c17f1b057462208c86cc6e2bf66602');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,102,'lee@example.com',2,'Request 2, Lee Moreau at Lab: revoked. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','9fa7d60de15f0d817ae73c4c376576f07db5336b4a929b31b10599d38f0e003e');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',3,'Lee Moreau filed request 3 for Lee Moreau (lee@example.com): Guest at Workshop, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','ae5725fda605d7ecbd3696fa1b81699a8d3d955075dd4779cb2ef87ff5b17b48');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'lee@example.com',3,'Ada Nowak approved request 3 (1 of 1).','{}','21eeeb1c7d1c01e04172ec4d907cdce3befb4be5bdef04316960a38267fb4942');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,104,'lee@example.com',3,'Request 3, Lee Moreau at Workshop: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','2bc9840490ec609a634fdcbdc2d076de6d73d74d47c00b136e59619ca7f5f34d');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',102,'pat@example.com',4,'Pat Novak filed request 4 for Pat Novak (pat@example.com): Guest at Lab, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','b1d89b9f85ad1ddbb91deb13681dc8b6f92c4a3ac0bb0f11f836f7ffe6e10819');
INSERT INTO "events" VALUES(17,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'pat@example.com',4,'Ada Nowak approved request 4 (1 of 1).','{}','3c202666c6b14b02676407bf215f8270a378558a093486bce117efd340a50ccd');
INSERT INTO "events" VALUES(18,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'pat@example.com',4,'The bot changed the record of Pat Novak (pat@example.com) on Lab from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "64215080-d0b5-4b62-a243-4c9f27ca8d61"}','95d43b51ed8b5db73bbfc2240402ff9d1431b7b37b7aa25a778cc87bc3acc564');
INSERT INTO "events" VALUES(19,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'pat@example.com',4,'Request 4, Pat Novak at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','88eb00075693bee19d4e089f08d82aac30787caa985855579d010b211cb99c32');
INSERT INTO "events" VALUES(20,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',102,'pat@example.com',4,'Request 4, Pat Novak at Lab: revoking. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','e25c83b6fa7b8f37481e2c6a2b92ff2d2a7a07b2bb7d1a333b0043e0e6dcf4ff');
INSERT INTO "events" VALUES(21,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'pat@example.com',4,'The bot changed the record of Pat Novak (pat@example.com) on Lab from “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "04f848bf-aaa7-49f0-8d76-9690d179b438"}','98a45f7c08f41ae186909b0ad9bd259fa0e5eb4972c5487040a03f4a91b46b1f');
INSERT INTO "events" VALUES(22,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,102,'pat@example.com',4,'Request 4, Pat Novak at Lab: revoked. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','f4d70bdff66e0af3bdce70b9bd206bc90839429386f1de9835bc0617603c65b2');
INSERT INTO "events" VALUES(23,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',102,'pat@example.com',5,'Pat Novak filed request 5 for Pat Novak (pat@example.com): Guest at Lab, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','3105f074739929f241d2c06ac551721651de60b19264d940da0d49eb01c6db68');
INSERT INTO "events" VALUES(24,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'pat@example.com',5,'Ada Nowak approved request 5 (1 of 1).','{}','4431a96e70165293c56101a36d091152dd3a49aabf57939f3fa8e7565d77a2b9');
INSERT INTO "events" VALUES(25,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,102,'pat@example.com',5,'Request 5, Pat Novak at Lab: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','f7bb57f4977dccc99d8548c9f16f646d726e06d7a6ffbda4b97188f171a9d398');
INSERT INTO "events" VALUES(26,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',6,'Pat Novak filed request 6 for Pat Novak (pat@example.com): Admin at Workshop, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','7ac88ea381719575274d594d69cc9e08ef61d81e56d46c8b1935e584ef76ef04');
INSERT INTO "events" VALUES(27,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'pat@example.com',6,'Ada Nowak approved request 6 (1 of 1).','{}','22df98b53d05991e487ad85b3985fc9801e20e280893ac9d3239d83f35154683');
INSERT INTO "events" VALUES(28,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,104,'pat@example.com',6,'Request 6, Pat Novak at Workshop: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','9ed2bbb9d3947fc6249ef4ff7126fd5706df53a0b4dd5fe0cfafdb2b08eec8ca');
INSERT INTO "events" VALUES(29,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',106,'pat@example.com',7,'Pat Novak filed request 7 for Pat Novak (pat@example.com): Admin at Car park, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','7f32ff3cfe2f478f65e5c7731751691bd4af0a99a3f7d1216081c4f93fa0d977');
INSERT INTO "events" VALUES(30,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',106,'pat@example.com',7,'Ada Nowak approved request 7 (1 of 1).','{}','a76e796e6ebe031244fa3c4b4ef26da4225f734147c776f6527e20972ed9afa7');
INSERT INTO "events" VALUES(31,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,106,'pat@example.com',7,'Request 7, Pat Novak at Car park: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','c0ba3830e3a80be34ef9606de8007ed35b12b4e39e33a9f9e389fd8ec534b42d');
INSERT INTO "events" VALUES(32,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,106,'pat@example.com',NULL,'Car park: Pat Novak (pat@example.com) was added in Tedee as Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw).','{"before": null, "after": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": null, "zone": "UTC"}}','a808617719bfb53c9f2df8883f2ab4c5bd754105791f2fc6983d597ee9f56cbd');
INSERT INTO "events" VALUES(33,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,104,'pat@example.com',NULL,'Workshop: Pat Novak (pat@example.com) was added in Tedee as Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw).','{"before": null, "after": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": null, "zone": "UTC"}}','de477a74c224cbc25b35128f5d9264603714802904140488b274efec1afe963d');
INSERT INTO "events" VALUES(34,'2027-01-11T09:10:00.000000+00:00','outside.record',NULL,106,'pat@example.com',NULL,'Car park: Pat Novak (pat@example.com) was changed in Tedee from “Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw)” to “Guest, Mon–Fri, Sun 01:00–01:00 next day, with no end (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": null, "zone": "UTC"}, "after": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri, Sun", "hours": null, "zone": "UTC"}}','64d01a8a501f73901f1c1bce90a0830c2b266ea4d48226a6012d47be829976ca');
INSERT INTO "events" VALUES(35,'2027-01-11T09:10:00.000000+00:00','outside.record',NULL,104,'pat@example.com',NULL,'Workshop: Pat Novak (pat@example.com) was changed in Tedee from “Guest, Mon–Fri 01:00–01:00 next day, with no end (Europe/Warsaw)” to “Guest, Mon–Wed, Fri 01:00–01:00 next day, with no end (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": null, "zone": "UTC"}, "after": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Wed, Fri", "hours": null, "zone": "UTC"}}','72cd834d6e00fc33f6c3340ec696778667f4ad4383af44a978955c37e30532b3');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','35');
INSERT INTO "facts" VALUES('catalog_version','57ea7c8b800e4f95b0fa39568bc476c3');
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
INSERT INTO "facts" VALUES('round_started_at','2027-01-11T09:10:00.000000+00:00');
INSERT INTO "facts" VALUES('workspace','T0SANDBOX ');
CREATE TABLE former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
CREATE TABLE grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
INSERT INTO "grants" VALUES(1,'failed',1,102,'lee@example.com','{"id":1,"request_id":1,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(2,'revoked',2,102,'lee@example.com','{"id":2,"request_id":2,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By Ada Nowak.","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(3,'failed',3,104,'lee@example.com','{"id":3,"request_id":3,"door_id":104,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(4,'revoked',4,102,'pat@example.com','{"id":4,"request_id":4,"door_id":102,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By Ada Nowak.","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(5,'failed',5,102,'pat@example.com','{"id":5,"request_id":5,"door_id":102,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(6,'failed',6,104,'pat@example.com','{"id":6,"request_id":6,"door_id":104,"principal":{"key":"pat@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(7,'failed',7,106,'pat@example.com','{"id":7,"request_id":7,"door_id":106,"principal":{"key":"pat@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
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
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"ef478205f27941c28e3625662e62d2f4","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"d865613f017ec9fab3e19b0848eda6eef67a5c5ff0e2f7adf83f90d6b222487a"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"f6ed6186cad34deea0963d9d0ac8369d","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000008","drawn":"04161129f22b15af543e72f760ed062441cec854ca407833f57014d7f6b0d4a0"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"0459868fe6f740dc98973e2dced6a24a","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000018","drawn":"e72b7ce963da37023220b90adb861d42ce31da690c32dca205cbca36b0e67deb"}');
INSERT INTO "messages" VALUES(4,'request','4','channel','{"id":4,"topic":"request","subject":"4","target":"channel","token":"19274829df09432d844ab8bd2b4c396c","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000024","drawn":"be4ee17ed33b1994fd8b0fd461fab11fec506d6c867b2e3fddb6c62cd5890882"}');
INSERT INTO "messages" VALUES(5,'request','5','channel','{"id":5,"topic":"request","subject":"5","target":"channel","token":"549189cb5fbc40e98faaaccfb05591f1","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000034","drawn":"4c90eb4ae0cc23e5df98dc234c9fc073e52d8481fd56d675889a966b229806b4"}');
INSERT INTO "messages" VALUES(6,'request','6','channel','{"id":6,"topic":"request","subject":"6","target":"channel","token":"6f86265dc290488e90a3d34e8954ec36","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000040","drawn":"b3585ad67fba3e4387de1df01aeb403f8d7b3f9a7a24f79581e51df7f48b4ced"}');
INSERT INTO "messages" VALUES(7,'request','7','channel','{"id":7,"topic":"request","subject":"7","target":"channel","token":"04cea09e7f724af0917a9c99ad5c9147","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000046","drawn":"1e60db046a6c9ca11a2923402dcff1980b306ad6b3993dde63edaa382215a388"}');
INSERT INTO "messages" VALUES(9,'digest','1','U0ADA','{"id":9,"topic":"digest","subject":"1","target":"U0ADA","token":"7403433d561a4837b542a8178a877e1e","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000000","drawn":"adef76715311cf16e62970259d4ab67a0f131a84c25c01eadfde86d55b474c0b"}');
INSERT INTO "messages" VALUES(10,'digest','1','U0MAX','{"id":10,"topic":"digest","subject":"1","target":"U0MAX","token":"c2ab0f5161294015bda1bee32d3bc9ee","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000001","drawn":"adef76715311cf16e62970259d4ab67a0f131a84c25c01eadfde86d55b474c0b"}');
INSERT INTO "messages" VALUES(12,'digest','3','U0ADA','{"id":12,"topic":"digest","subject":"3","target":"U0ADA","token":"5d57eaef17ec44d5ad77f7bc6a7c7ec6","notice":null,"tried_at":"2027-01-11T09:10:00Z","channel":"DU0ADA","ts":"1799658600.000000","drawn":"5ae2b4b39d9a29cd270f7b07b79a5c290b76eb04cb848ec6aff8984ea2ab919d"}');
INSERT INTO "messages" VALUES(13,'digest','3','U0MAX','{"id":13,"topic":"digest","subject":"3","target":"U0MAX","token":"6fa4b13c3af14f5ba53137d740bd7aad","notice":null,"tried_at":"2027-01-11T09:10:00Z","channel":"DU0MAX","ts":"1799658600.000001","drawn":"5ae2b4b39d9a29cd270f7b07b79a5c290b76eb04cb848ec6aff8984ea2ab919d"}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',102,'lee@example.com','{"id":1,"door_id":102,"principal":{"key":"lee@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"","level":0,"request_id":2,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(2,'done',102,'pat@example.com','{"id":2,"door_id":102,"principal":{"key":"pat@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"","level":0,"request_id":4,"digest":null,"state":"done"}');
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
INSERT INTO "readings" VALUES(4,105,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:10:00.000000+00:00');
INSERT INTO "readings" VALUES(5,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:10:00.000000+00:00');
INSERT INTO "readings" VALUES(6,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(7,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(8,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(9,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(10,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(11,106,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(12,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:10:00.000000+00:00');
INSERT INTO "readings" VALUES(13,101,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:10:00.000000+00:00');
INSERT INTO "readings" VALUES(14,104,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(15,106,'2027-01-11T09:10:00.000000+00:00','2027-01-11T09:10:00.000000+00:00');
INSERT INTO "readings" VALUES(16,104,'2027-01-11T09:10:00.000000+00:00','2027-01-11T09:10:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(23,102,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(24,102,'lee@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(25,102,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(26,102,'pat@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(27,106,'pat@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}');
INSERT INTO "record_history" VALUES(28,104,'pat@example.com','2027-01-11T09:05:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}');
INSERT INTO "record_history" VALUES(29,106,'pat@example.com','2027-01-11T09:10:00.000000+00:00','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}');
INSERT INTO "record_history" VALUES(30,104,'pat@example.com','2027-01-11T09:10:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}');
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
INSERT INTO "records" VALUES(104,'pat@example.com','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,4],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "records" VALUES(104,'victor@example.com','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'access-bot@example.com','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(105,'iris@example.com','{"id":"00000013-5717-4562-b3gc-2c963f66afa6","principal":{"key":"iris@example.com"},"name":"iris@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":"2027-02-10T00:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'access-bot@example.com','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'lee@example.com','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'pat@example.com','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":false}','2027-01-11T09:05:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0LEE','lee@example.com','{"id":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(2,'approved',0,'U0LEE','lee@example.com','{"id":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(3,'approved',0,'U0LEE','lee@example.com','{"id":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(4,'approved',0,'U0PAT','pat@example.com','{"id":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(5,'approved',0,'U0PAT','pat@example.com','{"id":5,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(6,'approved',0,'U0PAT','pat@example.com','{"id":6,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(7,'approved',0,'U0PAT','pat@example.com','{"id":7,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[106],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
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
INSERT INTO "work" VALUES(2,'directory.usergroups','','directory','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(3,'directory.people','','directory','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(4,'timers.reviews','','timers','2027-01-11T10:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(14,'timers.waiting','1','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(15,'reconcile.slot','102:lee@example.com','reconcile','2027-01-11T23:00:00.000000+00:00',0,0,2,NULL);
INSERT INTO "work" VALUES(16,'timers.ending','1','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(17,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'timers.ending','2','timers','2027-01-11T21:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(21,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(22,'reconcile.slot','104:lee@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(23,'timers.ending','3','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(24,'timers.waiting','4','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(25,'reconcile.slot','102:pat@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,2,NULL);
INSERT INTO "work" VALUES(26,'timers.ending','4','timers','2027-01-11T21:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(29,'timers.waiting','5','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(30,'timers.ending','5','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(31,'timers.waiting','6','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(32,'reconcile.slot','104:pat@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,2,NULL);
INSERT INTO "work" VALUES(33,'timers.ending','6','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(34,'timers.waiting','7','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(35,'reconcile.slot','106:pat@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,2,NULL);
INSERT INTO "work" VALUES(36,'timers.ending','7','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(64,'sync.catalog','','sync','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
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
