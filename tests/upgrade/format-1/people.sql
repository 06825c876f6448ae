BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:16.103786+00:00');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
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
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:25:00.000000+00:00','revoke');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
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
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',1,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “no record” to “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "f275066b-28f3-44b7-84be-fd24de795df0"}','d6f4a2381dd4416aac45c63f2bf5bc9d2b3cfa3ebad9200e52c7a68a31ff6865');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'lee@example.com',1,'Request 1, Lee Moreau at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','c76ad6d223930b9bfcc33cdb5041284ad801c2b761d794d6e08d53c9b3b570ac');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',2,'Lee Moreau filed request 2 for Lee Moreau (lee@example.com): Guest at Workshop, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','517ba5b201b500bc0228e816da7f6b569cd49a8b0b18985d440a3630bb136c6d');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'lee@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{}','60c241bf4ebed2553bdba0a4424e8d1a604f3c28636678c9e58b2b41200647f8');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','grant.failed',NULL,104,'lee@example.com',2,'Request 2, Lee Moreau at Workshop: failed. Tedee refused the level or the times as invalid.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','25838f4202305331ceeccfb062310e0ff84fa12df8d3ecac8adaa5d65f227cf5');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',3,'Lee Moreau filed request 3 for Lee Moreau (lee@example.com): Guest at Workshop, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','790807e80d697cbc5f572a136771a8ad01e0ff5f966b3a18839c09dd632122f0');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'lee@example.com',3,'Ada Nowak approved request 3 (1 of 1).','{}','cd9225e1add713fbbe3395f7b3de0fdc1f400b5e459b544ac7300c96515ade07');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'lee@example.com',3,'The bot changed the record of Lee Moreau (lee@example.com) on Workshop from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "bf3de059-1afb-4e89-9a2e-43f61483fa33"}','44e6d519ca68a1b4ecff5e32d329b8e297dea29548c5ff51aef6856edda41224');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'lee@example.com',3,'Request 3, Lee Moreau at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','06e54fbd5ea6dff1cf804c76868eb714f0490e5cfcf3f442b80fe427bd586029');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','grant.revoking','U0ADA',104,'lee@example.com',3,'Request 3, Lee Moreau at Workshop: revoking. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','cd6fd8cb17df22eb3ffc8824ed5bcac8da489f4afa6df1072306d0ed60315ae1');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'lee@example.com',3,'The bot changed the record of Lee Moreau (lee@example.com) on Workshop from “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "7f57a986-d36b-47b5-9dc3-43eeb10819f7"}','192fdb87c3731b5fa1cab7c4d75869e9cf3f7c200210e608f71d0d73f8e1f5a2');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,104,'lee@example.com',3,'Request 3, Lee Moreau at Workshop: revoked. By Ada Nowak.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','6b66ed878fba6b12bb2f4c3711c69bb44fbcae35d00002b276dc197fd7e123f3');
INSERT INTO "events" VALUES(17,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',103,'lee@example.com',4,'Lee Moreau filed request 4 for Lee Moreau (lee@example.com): Guest at Server room, 1 hour from approval. Rule: Emergency. Reason: tests','{}','43f84f231ef3db7f12306a54b59c4c40e39427fabf764052f6b46e7ef033ca95');
INSERT INTO "events" VALUES(18,'2027-01-11T09:00:00.000000+00:00','request.approved',NULL,103,'lee@example.com',4,'Rule “Emergency” approved request 4.','{}','7105e9449374eb68387df4446ba1dc1e5c752576ad66ba5ae83b05f4819f517b');
INSERT INTO "events" VALUES(19,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,103,'lee@example.com',4,'The bot changed the record of Lee Moreau (lee@example.com) on Server room from “no record” to “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "02efd6ab-4740-493a-b4e0-1776983d4400"}','8b53a9d846b95f8052c120692dddb1803fb4acdf29a0fd6a5c4ffe20880f0661');
INSERT INTO "events" VALUES(20,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,103,'lee@example.com',4,'Request 4, Lee Moreau at Server room: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','1acf23bb871fc16d05381fc460dd448ef45ac2f763b45372d135c074461106e4');
INSERT INTO "events" VALUES(21,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'lee@example.com',NULL,'Lee Moreau''s address in Slack changed from lee@example.com to lee.moreau@example.com.','{}','029f8eb804e8ba5210fcdaad274696878fcd024affbaca81c37bcd5b6a467198');
INSERT INTO "events" VALUES(22,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'lee.moreau@example.com',NULL,'Lee Moreau''s address in Slack changed from lee@example.com to lee.moreau@example.com.','{}','ba8d13c2a7d5a41b0eeec124f8d0ef29e8851a5d6d3fff5924dcdfd8c473fefe');
INSERT INTO "events" VALUES(23,'2027-01-11T09:00:00.000000+00:00','grant.revoking',NULL,102,'lee@example.com',1,'Request 1, Lee Moreau at Lab: revoking. By the bot: moved to lee.moreau@example.com','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','5aa69a37a860ee40c569a3b461cbd58e60413c1fe5ef787b75caf0f67a0a7b1f');
INSERT INTO "events" VALUES(24,'2027-01-11T09:00:00.000000+00:00','grant.revoking',NULL,104,'lee@example.com',2,'Request 2, Lee Moreau at Workshop: revoking. By the bot: moved to lee.moreau@example.com','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','1390d88cb9121aff5a457df1c8302bbeadf0d7440e7ba2ec766c4559f3a0937f');
INSERT INTO "events" VALUES(25,'2027-01-11T09:00:00.000000+00:00','grant.revoking',NULL,103,'lee@example.com',4,'Request 4, Lee Moreau at Server room: revoking. By the bot: moved to lee.moreau@example.com','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','b6705fc66446bc019964d068a6f3772fdc05e18ec7748373a89c716d4262e3d2');
INSERT INTO "events" VALUES(26,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',104,'pat@example.com',5,'Pat Novak filed request 5 for Pat Novak (pat@example.com): Guest at Workshop, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: a private matter','{}','bcfef69dfbf9c91ce8c0cd73b693e481431afcb3f1852eea4a7611bfb81ace87');
INSERT INTO "events" VALUES(27,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee@example.com',1,'The bot changed the record of Lee Moreau (lee@example.com) on Lab from “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "65535bb1-41c0-4f52-95bf-7145f433ef07"}','b6f81a39107468064e99cd250abe8795a9989db9b660f19b23af3c8959e40047');
INSERT INTO "events" VALUES(28,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,102,'lee@example.com',1,'Request 1, Lee Moreau at Lab: revoked. By the bot: moved to lee.moreau@example.com','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','9e39ce71ada06af19cdb9734af0616dd19258c4a487f854c4537c47cc9bcfc89');
INSERT INTO "events" VALUES(29,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,104,'lee@example.com',2,'Request 2, Lee Moreau at Workshop: revoked. By the bot: moved to lee.moreau@example.com','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','1fa54704e0a3cebf0e9f5d8b3d9d520379a8c8450bd480d2f245a7973ac50e69');
INSERT INTO "events" VALUES(30,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,103,'lee@example.com',4,'The bot changed the record of Lee Moreau (lee@example.com) on Server room from “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "5944cc41-878c-4e38-9af7-87f40e191496"}','c3f52f01cc53ba267de8592420f406ece0aa9938e1f656e22ca75e87a092d1e5');
INSERT INTO "events" VALUES(31,'2027-01-11T09:00:00.000000+00:00','grant.revoked',NULL,103,'lee@example.com',4,'Request 4, Lee Moreau at Server room: revoked. By the bot: moved to lee.moreau@example.com','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','eb8a543bd3fe35f5b1e8b47ff157bd99c9b78839c3f41279154f697897a9622e');
INSERT INTO "events" VALUES(32,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'lee.moreau@example.com',1,'The bot changed the record of Lee Moreau (lee.moreau@example.com) on Lab from “no record” to “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "54212858-3d9d-4206-b679-6f48aa279553"}','e25f373926595e9b56a012497ec70c19fee8c1df3e1dd4a851d131792a20f443');
INSERT INTO "events" VALUES(33,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'lee.moreau@example.com',1,'Request 1, Lee Moreau at Lab: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','7067525e4040d09884181f01e0b23a41e5dff63f1eba87db52ed9cac49a37360');
INSERT INTO "events" VALUES(34,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,103,'lee.moreau@example.com',4,'The bot changed the record of Lee Moreau (lee.moreau@example.com) on Server room from “no record” to “Guest, until Mon 11 Jan 2027 11:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "d6d40261-2115-4a72-8e5b-f080562d2da2"}','fff93ebe6eebccbbf2036a0f137de34d53447f96fc8b6574ff4435e63f3986bc');
INSERT INTO "events" VALUES(35,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,103,'lee.moreau@example.com',4,'Request 4, Lee Moreau at Server room: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-11T10:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','296c92a9b5bfda3d0ff8e687626ca194deac9326feac5a8b03990bbe4e551dd9');
INSERT INTO "events" VALUES(36,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'pat@example.com',5,'Ada Nowak approved request 5 (1 of 1).','{}','0cb3853500040185f0bf96fe1577dd45939d35c7b206f4a0a4868d7aab0096b7');
INSERT INTO "events" VALUES(37,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'pat@example.com',5,'The bot changed the record of Pat Novak (pat@example.com) on Workshop from “no record” to “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "b329a7f7-b931-4f81-b671-b3983e5caaee"}','2a62820f4749529446c472a5f726253a3d37ce08103661221ac55d7b4ec7647d');
INSERT INTO "events" VALUES(38,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'pat@example.com',5,'Request 5, Pat Novak at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','3df6e20f9c2a07ec0e1cfc87ab5804924c7f2a6942c4bb43fabfd1918b03df03');
INSERT INTO "events" VALUES(39,'2027-01-11T09:00:00.000000+00:00','request.filed','U0PAT',102,'pat@example.com',6,'Pat Novak filed request 6 for Pat Novak (pat@example.com): Guest at Lab, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','c267f96805f061476d33174e001455c8920de197ffac964db284760a66a686b4');
INSERT INTO "events" VALUES(40,'2027-01-11T09:00:00.000000+00:00','person.left',NULL,NULL,'pat@example.com',NULL,'Slack deactivated Pat Novak.','{}','4118d189bb8e0c4701ede08620530c4e9ab2344e6d268dc1de2cf10aa8a23d53');
INSERT INTO "events" VALUES(41,'2027-01-11T09:00:00.000000+00:00','request.cancelled',NULL,102,'pat@example.com',6,'Request 6: Cancelled: Pat Novak''s Slack account was deactivated.','{}','0759371f837b2440fbcef06a11abc642536709e57ef4e4e0ecfff54d3545fd11');
INSERT INTO "events" VALUES(42,'2027-01-11T09:00:00.000000+00:00','grant.revoking',NULL,104,'pat@example.com',5,'Request 5, Pat Novak at Workshop: revoking. By the bot: their Slack account was deactivated','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','d03e92d4ef13c236790ea0b8880a69217b0b5bee214ce47c69ddb0107f8fd48f');
INSERT INTO "events" VALUES(43,'2027-01-11T09:00:00.000000+00:00','record.revoking',NULL,104,'pat@example.com',NULL,'Revoking the record of Pat Novak (pat@example.com) on Workshop. By the bot: their Slack account was deactivated','{}','c1f7c82424ce64677e19c0d5ed81d6c4a978e12400c0cd297e0fdeec04141f6d');
INSERT INTO "events" VALUES(44,'2027-01-11T09:05:00.000000+00:00','tedee.write',NULL,104,'pat@example.com',5,'The bot changed the record of Pat Novak (pat@example.com) on Workshop from “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "9e7460a3-3ddc-45da-80a3-8458286a1baf"}','e7fbf14075b93f12ca62873723f382eeaed038df123cd449c6c430bfdb4ac840');
INSERT INTO "events" VALUES(45,'2027-01-11T09:05:00.000000+00:00','grant.revoked',NULL,104,'pat@example.com',5,'Request 5, Pat Novak at Workshop: revoked. By the bot: their Slack account was deactivated','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','2ac3db2ed2f9ac04721b9e22de30f7f28e096e5dbae5a97a1ec7723e865719ab');
INSERT INTO "events" VALUES(46,'2027-01-11T09:05:00.000000+00:00','record.revoked',NULL,104,'pat@example.com',NULL,'Tedee confirmed that the record of Pat Novak (pat@example.com) on Workshop is revoked.','{}','4b33f13f3b20ac79589a09f24e48aa74f66abb3d7ce1592c3c9d1876ff0ffdcd');
INSERT INTO "events" VALUES(47,'2027-01-11T09:25:00.000000+00:00','request.filed','U0PATTY',106,'pat@example.com',7,'Patty Quinn filed request 7 for Patty Quinn (pat@example.com): Guest at Car park, until the end of Mon 11 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: new here','{}','f850b3a8ca2f4279cacd3a52f168effc2f35a34b3be84f777d7f1b46be7fca45');
INSERT INTO "events" VALUES(48,'2027-01-11T09:25:00.000000+00:00','request.approved','U0ADA',106,'pat@example.com',7,'Ada Nowak approved request 7 (1 of 1).','{}','94a38bb66d77e45d6b8db966cb5c20304daff598f1f76821c94d9e184b72c815');
INSERT INTO "events" VALUES(49,'2027-01-11T09:25:00.000000+00:00','tedee.write',NULL,106,'pat@example.com',7,'The bot changed the record of Patty Quinn (pat@example.com) on Car park from “no record” to “Guest, until the end of Mon 11 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:25:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "04681195-0f7a-45c4-bc3f-f7b8e0c126b6"}','d367b07f55710f9a06a4002e41948de023b565bf5f6f7bc2dad227919463ce15');
INSERT INTO "events" VALUES(50,'2027-01-11T09:25:00.000000+00:00','grant.granted',NULL,106,'pat@example.com',7,'Request 7, Patty Quinn at Car park: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:25:00+00:00", "end": "2027-01-11T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','e1398ea76e9284910851278f4c4679b0bddcf80976fd88e8842a6821982a842e');
INSERT INTO "events" VALUES(51,'2027-01-11T09:25:00.000000+00:00','request.filed','U0KIM',106,'kim@example.com',8,'Kim Tanaka filed request 8 for Kim Tanaka (kim@example.com): Guest at Car park, until the end of Sun 17 Jan 2027 (Europe/Warsaw). Rule: Other doors. Reason: tests','{}','c1a16d8d0ff2ba494765b15112e15c88765506a4644695d326c1b3bd8230bd08');
INSERT INTO "events" VALUES(52,'2027-01-11T09:25:00.000000+00:00','request.approved','U0ADA',106,'kim@example.com',8,'Ada Nowak approved request 8 (1 of 1).','{}','4e304d3f8da71431089c7a93bfa547b6e2e605a300e8904277cbad2b16106c90');
INSERT INTO "events" VALUES(53,'2027-01-11T09:25:00.000000+00:00','tedee.write',NULL,106,'kim@example.com',8,'The bot changed the record of Kim Tanaka (kim@example.com) on Car park from “no record” to “Guest, until the end of Sun 17 Jan 2027 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:25:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "5e169b25-932c-4c9a-83d5-19b2a27404a0"}','f8b0a06c7bad476700869e563c4e7ae78f4ce7566d7cfab57fbd0f8402776795');
INSERT INTO "events" VALUES(54,'2027-01-11T09:25:00.000000+00:00','grant.granted',NULL,106,'kim@example.com',8,'Request 8, Kim Tanaka at Car park: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:25:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','800c0a6dd273e4ea8ea9a104d5d04a03d58a52485236418e6fe4df486ccb718f');
INSERT INTO "events" VALUES(55,'2027-01-11T09:25:00.000000+00:00','person.left',NULL,NULL,'kim@example.com',NULL,'Slack deactivated Kim Tanaka.','{}','4f7309d63c931d8cd3a27464e23a43da7e9004bfc383fcedb9003c01b822118c');
INSERT INTO "events" VALUES(56,'2027-01-11T09:25:00.000000+00:00','grant.revoking',NULL,106,'kim@example.com',8,'Request 8, Kim Tanaka at Car park: revoking. By the bot: their Slack account was deactivated','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:25:00+00:00", "end": "2027-01-17T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','477151b015d8eb12b77d8a625fee6302d2cf46ca10ad73627d6c3feae11606b7');
INSERT INTO "events" VALUES(57,'2027-01-11T09:25:00.000000+00:00','record.revoking',NULL,106,'kim@example.com',NULL,'Revoking the record of Kim Tanaka (kim@example.com) on Car park. By the bot: their Slack account was deactivated','{}','77e5eee032ba91e500192c16545935210c698940e80d492057e0cae2ed91d5ba');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('audit_length','57');
INSERT INTO "facts" VALUES('catalog_version','5e09a404debf45beb878fdffbd3a0762');
INSERT INTO "facts" VALUES('door_bindings','{"server room": 103}');
INSERT INTO "facts" VALUES('first_sync_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('people_synced_at','2027-01-11T09:25:00.000000+00:00');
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
INSERT INTO "facts" VALUES('round_started_at','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "facts" VALUES('workspace','T0SANDBOX ');
CREATE TABLE former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
INSERT INTO "former_emails" VALUES('U0KIM','kim@example.com');
INSERT INTO "former_emails" VALUES('U0LEE','lee@example.com');
INSERT INTO "former_emails" VALUES('U0PAT','pat@example.com');
CREATE TABLE grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
INSERT INTO "grants" VALUES(1,'revoked',1,102,'lee@example.com','{"id":1,"request_id":1,"door_id":102,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By the bot: moved to lee.moreau@example.com","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(2,'revoked',2,104,'lee@example.com','{"id":2,"request_id":2,"door_id":104,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By the bot: moved to lee.moreau@example.com","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(3,'revoked',3,104,'lee@example.com','{"id":3,"request_id":3,"door_id":104,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By Ada Nowak.","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(4,'revoked',4,103,'lee@example.com','{"id":4,"request_id":4,"door_id":103,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By the bot: moved to lee.moreau@example.com","closed_at":"2027-01-11T09:00:00Z"}');
INSERT INTO "grants" VALUES(5,'granted',1,102,'lee.moreau@example.com','{"id":5,"request_id":1,"door_id":102,"principal":{"key":"lee.moreau@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(6,'failed',2,104,'lee.moreau@example.com','{"id":6,"request_id":2,"door_id":104,"principal":{"key":"lee.moreau@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"failed","note":"Tedee refused the level or the times as invalid.","closed_at":null}');
INSERT INTO "grants" VALUES(7,'granted',4,103,'lee.moreau@example.com','{"id":7,"request_id":4,"door_id":103,"principal":{"key":"lee.moreau@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(8,'revoked',5,104,'pat@example.com','{"id":8,"request_id":5,"door_id":104,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:00:00Z","replaces":null,"takes_over":false,"state":"revoked","note":"By the bot: their Slack account was deactivated","closed_at":"2027-01-11T09:05:00Z"}');
INSERT INTO "grants" VALUES(9,'granted',7,106,'pat@example.com','{"id":9,"request_id":7,"door_id":106,"principal":{"key":"pat@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:25:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:25:00Z","replaces":null,"takes_over":false,"state":"granted","note":"","closed_at":null}');
INSERT INTO "grants" VALUES(10,'revoking',8,106,'kim@example.com','{"id":10,"request_id":8,"door_id":106,"principal":{"key":"kim@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:25:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"}},"approved_at":"2027-01-11T09:25:00Z","replaces":null,"takes_over":false,"state":"revoking","note":"By the bot: their Slack account was deactivated","closed_at":null}');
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
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"abf3cba05c24460084dcdc957444c22c","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"092a14539284165c0ecc06d3c8d7237343218e4633d5e5f384d4559976e46d5e"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"44c546ebe5544470a6a01984368f5b39","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000008","drawn":"51ae2f8ccd97dc3fa0168916182fbf8fd1da68b790d7e155a704db9abebf9e6e"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"ef3fdcfa46cf4f5b949d6377a0242f16","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000014","drawn":"a61d1f5d87f9121a2f5c4285d61c6842ec62c09dfe58466013bbdf2fda459585"}');
INSERT INTO "messages" VALUES(4,'request','4','channel','{"id":4,"topic":"request","subject":"4","target":"channel","token":"7781092ea60e4e0f99de4dc1d0191df9","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000024","drawn":"0b10d6bd71bb3be02f154b702593a254a7f8227ff35dc19c928df7d6e9da66dd"}');
INSERT INTO "messages" VALUES(5,'request','4','U0ADA','{"id":5,"topic":"request","subject":"4","target":"U0ADA","token":"f8417b1ae1474921a70c3f5914d67a01","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0ADA","ts":"1799658000.000025","drawn":"0b10d6bd71bb3be02f154b702593a254a7f8227ff35dc19c928df7d6e9da66dd"}');
INSERT INTO "messages" VALUES(6,'request','4','U0MAX','{"id":6,"topic":"request","subject":"4","target":"U0MAX","token":"4dae0fb9375546058248572bcf9088fd","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0MAX","ts":"1799658000.000026","drawn":"0b10d6bd71bb3be02f154b702593a254a7f8227ff35dc19c928df7d6e9da66dd"}');
INSERT INTO "messages" VALUES(9,'request','5','channel','{"id":9,"topic":"request","subject":"5","target":"channel","token":"56e65136a3d74a838cffc7f1166e373a","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000032","drawn":"0e56b2df1fb34c4f377cf50dfd4ca73e0eaebe1271da07af03e121df1454b63e"}');
INSERT INTO "messages" VALUES(10,'request','6','channel','{"id":10,"topic":"request","subject":"6","target":"channel","token":"2de78fe137b34062993751f881de6fc0","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000042","drawn":"1c594a0d9044e277ea161bd4e5d44249537a4e5169b7eac96eef828ec1e7fdcf"}');
INSERT INTO "messages" VALUES(13,'leaver','U0PAT','U0ADA','{"id":13,"topic":"leaver","subject":"U0PAT","target":"U0ADA","token":"42a5af7dafb547ddad2619e6a7f17803","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000000","drawn":"2898864d2ffe51578056746e2e36f78f594c9965c638f3a07bb30420763c4bfe"}');
INSERT INTO "messages" VALUES(14,'leaver','U0PAT','U0MAX','{"id":14,"topic":"leaver","subject":"U0PAT","target":"U0MAX","token":"eae4d2bd4c254fb09007a6aeb0ec81c5","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000001","drawn":"2898864d2ffe51578056746e2e36f78f594c9965c638f3a07bb30420763c4bfe"}');
INSERT INTO "messages" VALUES(15,'request','7','channel','{"id":15,"topic":"request","subject":"7","target":"channel","token":"2ed23e60685d45209d3a48bffae63c84","notice":null,"tried_at":"2027-01-11T09:25:00Z","channel":"C0ACCESS","ts":"1799659500.000002","drawn":"4eec8b4399f6cda956ff808042001f3178f5199869b39817ffd62247935d20bc"}');
INSERT INTO "messages" VALUES(16,'request','8','channel','{"id":16,"topic":"request","subject":"8","target":"channel","token":"7d7870874fdd4975937bf997a920a33f","notice":null,"tried_at":"2027-01-11T09:25:00Z","channel":"C0ACCESS","ts":"1799659500.000008","drawn":"ca4a4944c4b7e623714d4668c8f4f0358ea2609a6cd593ff8444d2db290881e9"}');
INSERT INTO "messages" VALUES(18,'leaver','U0KIM','U0ADA','{"id":18,"topic":"leaver","subject":"U0KIM","target":"U0ADA","token":"d8ab1266549944548a65d77f3a2da83f","notice":null,"tried_at":"2027-01-11T09:25:00Z","channel":"DU0ADA","ts":"1799659500.000013","drawn":"80ff7edbe4ea9388ad63ee00a2e774a9f242ea3fb7aa4a0553d7b3d25c6337d3"}');
INSERT INTO "messages" VALUES(19,'leaver','U0KIM','U0MAX','{"id":19,"topic":"leaver","subject":"U0KIM","target":"U0MAX","token":"8541d963bae84a5b81d90dadaf961342","notice":null,"tried_at":"2027-01-11T09:25:00Z","channel":"DU0MAX","ts":"1799659500.000014","drawn":"80ff7edbe4ea9388ad63ee00a2e774a9f242ea3fb7aa4a0553d7b3d25c6337d3"}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',104,'lee@example.com','{"id":1,"door_id":104,"principal":{"key":"lee@example.com"},"kind":"revoke grant","by":"U0ADA","reason":"","level":0,"request_id":3,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(2,'done',102,'lee@example.com','{"id":2,"door_id":102,"principal":{"key":"lee@example.com"},"kind":"revoke grant","by":null,"reason":"moved to lee.moreau@example.com","level":0,"request_id":1,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(3,'done',104,'lee@example.com','{"id":3,"door_id":104,"principal":{"key":"lee@example.com"},"kind":"revoke grant","by":null,"reason":"moved to lee.moreau@example.com","level":-1,"request_id":2,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(4,'done',103,'lee@example.com','{"id":4,"door_id":103,"principal":{"key":"lee@example.com"},"kind":"revoke grant","by":null,"reason":"moved to lee.moreau@example.com","level":0,"request_id":4,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(5,'done',104,'pat@example.com','{"id":5,"door_id":104,"principal":{"key":"pat@example.com"},"kind":"revoke record","by":null,"reason":"their Slack account was deactivated","level":0,"request_id":null,"digest":null,"state":"done"}');
INSERT INTO "orders" VALUES(6,'open',106,'kim@example.com','{"id":6,"door_id":106,"principal":{"key":"kim@example.com"},"kind":"revoke record","by":null,"reason":"their Slack account was deactivated","level":0,"request_id":null,"digest":null,"state":"open"}');
CREATE TABLE people (id text primary key, email text, doc text not null) strict, without rowid;
INSERT INTO "people" VALUES('U0ADA','ada@example.com','{"id":"U0ADA","name":"Ada Nowak","email":"ada@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0DOORBOT',NULL,'{"id":"U0DOORBOT","name":"door-access","email":null,"status":"bot","updated":0}');
INSERT INTO "people" VALUES('U0GUS','gus@example.com','{"id":"U0GUS","name":"Gus Berg","email":"gus@example.com","status":"guest","updated":0}');
INSERT INTO "people" VALUES('U0JO','jo@example.com','{"id":"U0JO","name":"Jo Silva","email":"jo@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0KIM','kim@example.com','{"id":"U0KIM","name":"Kim Tanaka","email":"kim@example.com","status":"deactivated","updated":0}');
INSERT INTO "people" VALUES('U0LEE','lee.moreau@example.com','{"id":"U0LEE","name":"Lee Moreau","email":"lee.moreau@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0MAX','max@example.com','{"id":"U0MAX","name":"Max Weber","email":"max@example.com","status":"member","updated":0}');
INSERT INTO "people" VALUES('U0PAT','pat@example.com','{"id":"U0PAT","name":"Pat Novak","email":"pat@example.com","status":"deactivated","updated":0}');
INSERT INTO "people" VALUES('U0PATTY','pat@example.com','{"id":"U0PATTY","name":"Patty Quinn","email":"pat@example.com","status":"member","updated":0}');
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
INSERT INTO "readings" VALUES(4,105,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "readings" VALUES(5,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(6,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(7,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(8,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(9,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(10,104,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(11,103,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(12,104,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(13,106,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "readings" VALUES(14,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "readings" VALUES(15,101,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "readings" VALUES(16,103,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "readings" VALUES(17,104,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:25:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(24,104,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000017-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(25,104,'lee@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(26,103,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000018-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(27,102,'lee@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(28,103,'lee@example.com','2027-01-11T09:00:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(29,102,'lee.moreau@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee.moreau@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(30,103,'lee.moreau@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"0000001a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee.moreau@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(31,104,'pat@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"0000001b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(32,104,'pat@example.com','2027-01-11T09:05:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(33,106,'pat@example.com','2027-01-11T09:25:00.000000+00:00','{"id":"0000001c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:25:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}');
INSERT INTO "record_history" VALUES(34,106,'kim@example.com','2027-01-11T09:25:00.000000+00:00','{"id":"0000001d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"kim@example.com"},"name":"Kim Tanaka","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:25:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}');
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
INSERT INTO "records" VALUES(102,'lee.moreau@example.com','{"id":"00000019-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee.moreau@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'access-bot@example.com','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(103,'lee.moreau@example.com','{"id":"0000001a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee.moreau@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-11T10:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00');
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
INSERT INTO "records" VALUES(106,'kim@example.com','{"id":"0000001d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"kim@example.com"},"name":"Kim Tanaka","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:25:00Z","end":"2027-01-17T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":true}','2027-01-11T09:25:00.000000+00:00');
INSERT INTO "records" VALUES(106,'lee@example.com','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "records" VALUES(106,'pat@example.com','{"id":"0000001c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"pat@example.com"},"name":"pat@example.com","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:25:00Z","end":"2027-01-11T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":true,"ours":true}','2027-01-11T09:25:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0LEE','lee.moreau@example.com','{"id":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee.moreau@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(2,'approved',0,'U0LEE','lee.moreau@example.com','{"id":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee.moreau@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(3,'approved',0,'U0LEE','lee@example.com','{"id":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(4,'approved',1,'U0LEE','lee.moreau@example.com','{"id":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee.moreau@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":null,"end":null,"duration":"PT1H","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Emergency","approvals_needed":0,"emergency":true,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(5,'approved',0,'U0PAT','pat@example.com','{"id":5,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a private matter","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(6,'cancelled',0,'U0PAT','pat@example.com','{"id":6,"filed_at":"2027-01-11T09:00:00Z","requester":"U0PAT","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PAT","ask":{"doors":[102],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"cancelled","approved_by":[],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":"Pat Novak''s Slack account was deactivated."}');
INSERT INTO "requests" VALUES(7,'approved',0,'U0PATTY','pat@example.com','{"id":7,"filed_at":"2027-01-11T09:25:00Z","requester":"U0PATTY","principal":{"key":"pat@example.com"},"recipient":"self","subject":"U0PATTY","ask":{"doors":[106],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-12T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"new here","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
INSERT INTO "requests" VALUES(8,'approved',0,'U0KIM','kim@example.com','{"id":8,"filed_at":"2027-01-11T09:25:00Z","requester":"U0KIM","principal":{"key":"kim@example.com"},"recipient":"self","subject":"U0KIM","ask":{"doors":[106],"level":0,"remote":false,"when":{"start":null,"end":"2027-01-18T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Other doors","approvals_needed":1,"emergency":false,"replaces":null,"counts_from":null,"takes_over":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"signed_off_by":null,"closed_by":null,"note":""}');
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'lee.moreau@example.com','{"door_id":102,"principal":{"key":"lee.moreau@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(103,'lee.moreau@example.com','{"door_id":103,"principal":{"key":"lee.moreau@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(106,'kim@example.com','{"door_id":106,"principal":{"key":"kim@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"Tedee is having trouble (error 503). The bot keeps trying.","stuck_since":"2027-01-11T09:25:00Z","alerted":false}');
INSERT INTO "slots" VALUES(106,'pat@example.com','{"door_id":106,"principal":{"key":"pat@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":"","stuck_since":null,"alerted":false}');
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
INSERT INTO "work" VALUES(2,'directory.usergroups','','directory','2027-01-11T09:30:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(3,'directory.people','','directory','2027-01-11T09:40:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(4,'timers.reviews','','timers','2027-01-11T10:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(14,'timers.waiting','1','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(15,'reconcile.slot','102:lee@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(16,'timers.ending','1','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(17,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'reconcile.slot','104:lee@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,3,NULL);
INSERT INTO "work" VALUES(19,'timers.ending','2','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(20,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(21,'timers.ending','3','timers','2027-01-11T21:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(24,'reconcile.slot','103:lee@example.com','reconcile','2027-01-11T10:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(25,'timers.ending','4','timers','2027-01-11T09:52:30.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(26,'timers.waiting','4','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(35,'reconcile.slot','102:lee.moreau@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(36,'timers.ending','5','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(37,'reconcile.slot','104:lee.moreau@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(38,'timers.ending','6','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(39,'reconcile.slot','103:lee.moreau@example.com','reconcile','2027-01-11T10:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(40,'timers.ending','7','timers','2027-01-11T09:52:30.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(43,'timers.waiting','5','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(44,'reconcile.slot','104:pat@example.com','reconcile','2027-01-17T23:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(45,'timers.ending','8','timers','2027-01-17T03:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(46,'timers.waiting','6','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(77,'sync.catalog','','sync','2027-01-11T09:30:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(78,'timers.waiting','7','timers','2027-01-11T13:25:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(79,'reconcile.slot','106:pat@example.com','reconcile','2027-01-11T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(80,'timers.ending','9','timers','2027-01-11T21:18:07.500000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(81,'timers.waiting','8','timers','2027-01-11T13:25:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(82,'reconcile.slot','106:kim@example.com','reconcile','2027-01-11T09:25:02.072494+00:00',1,1,1,'2027-01-11T09:25:00.000000+00:00');
INSERT INTO "work" VALUES(83,'timers.ending','10','timers','2027-01-17T03:18:07.500000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(85,'timers.overdue','6','timers','2027-01-11T09:35:00.000000+00:00',0,0,0,NULL);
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
