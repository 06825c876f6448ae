BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-24 18:14:31.120241+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'access-bot','lines_and_fences','2026-12-24 18:14:31.125781+00:00');
CREATE TABLE batches (id integer primary key, doc text not null) strict;
INSERT INTO "batches" VALUES(4,'{"id":4,"requester":"U0JO","filed_at":"2027-01-11T09:05:00Z","doors":[102,104,103,105,101],"reason":"a tour","crowd":{"principals":[{"key":"v0@example.org"},{"key":"v1@example.org"},{"key":"v2@example.org"},{"key":"v3@example.org"},{"key":"v4@example.org"}],"left_out":[],"usergroups":[],"repeats":0,"mixed":true},"extends":null,"team":false,"misses":[],"called":[["file","channel"]],"summarised":false,"owed_since":null,"warned_through":null}');
CREATE TABLE calls (at text not null, purpose text not null) strict;
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-10T09:00:00.000000+00:00','log');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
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
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:00:00.000000+00:00','log');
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
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','log');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','grant');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','revoke');
CREATE TABLE changes (id integer primary key, digest integer, doc text not null) strict;
INSERT INTO "changes" VALUES(1,1,'{"id":1,"at":"2027-01-11T09:05:00Z","principal":{"key":"lee@example.com"},"door_id":106,"before":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"after":null,"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"ended_grants":[],"ended":[],"spared":[],"joined":[],"left":[],"doors":[],"as_written":null,"fences_seen":1,"digest":1,"decided_by":null,"undo_order":null}');
CREATE TABLE coverage (door_id integer primary key references doors, doc text not null) strict;
INSERT INTO "coverage" VALUES(101,'{"door_id":101,"began":"2027-01-10T09:00:00Z","since":"2027-01-10T09:00:00Z","read_at":"2027-01-11T09:05:00Z","swept_at":"2027-01-11T09:00:00Z","walk":null,"offline_since":null,"refused":false,"records_read_at":"2027-01-11T09:05:00Z","blind":[["2027-01-10T09:30:00Z","2027-01-11T08:30:00Z"]]}');
INSERT INTO "coverage" VALUES(102,'{"door_id":102,"began":"2027-01-10T09:00:00Z","since":"2027-01-10T09:00:00Z","read_at":"2027-01-11T09:05:00Z","swept_at":"2027-01-11T09:00:00Z","walk":null,"offline_since":null,"refused":false,"records_read_at":"2027-01-11T09:05:00Z","blind":[["2027-01-10T09:30:00Z","2027-01-11T08:30:00Z"]]}');
INSERT INTO "coverage" VALUES(103,'{"door_id":103,"began":"2027-01-10T09:00:00Z","since":"2027-01-10T09:00:00Z","read_at":"2027-01-11T09:05:00Z","swept_at":"2027-01-11T09:00:00Z","walk":null,"offline_since":null,"refused":false,"records_read_at":"2027-01-11T09:05:00Z","blind":[["2027-01-10T09:30:00Z","2027-01-11T08:30:00Z"]]}');
INSERT INTO "coverage" VALUES(104,'{"door_id":104,"began":"2027-01-10T09:00:00Z","since":"2027-01-10T09:00:00Z","read_at":"2027-01-11T09:05:00Z","swept_at":"2027-01-11T09:00:00Z","walk":null,"offline_since":null,"refused":false,"records_read_at":"2027-01-11T09:05:00Z","blind":[["2027-01-10T09:30:00Z","2027-01-11T08:30:00Z"]]}');
INSERT INTO "coverage" VALUES(105,'{"door_id":105,"began":"2027-01-10T09:00:00Z","since":"2027-01-10T09:00:00Z","read_at":"2027-01-11T09:05:00Z","swept_at":"2027-01-11T09:00:00Z","walk":null,"offline_since":null,"refused":false,"records_read_at":"2027-01-11T09:05:00Z","blind":[["2027-01-10T09:30:00Z","2027-01-11T08:30:00Z"]]}');
INSERT INTO "coverage" VALUES(106,'{"door_id":106,"began":"2027-01-10T09:00:00Z","since":"2027-01-10T09:00:00Z","read_at":"2027-01-11T09:05:00Z","swept_at":"2027-01-11T09:00:00Z","walk":null,"offline_since":null,"refused":false,"records_read_at":"2027-01-11T09:05:00Z","blind":[["2027-01-10T09:30:00Z","2027-01-11T08:30:00Z"]]}');
CREATE TABLE doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        , read_at text) strict;
INSERT INTO "doors" VALUES(-263761032867582,'',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(-217329283918038,'',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(-137037461511557,'',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(-17821752083852,'',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(-6444265070225,'',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(101,'{"id":101,"name":"Main entrance","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":true,"offline":false,"no_links":null,"group":null}',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(102,'{"id":102,"name":"Lab","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(103,'{"id":103,"name":"Server room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(104,'{"id":104,"name":"Workshop","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":true,"offline":false,"no_links":null,"group":null}',0,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(105,'{"id":105,"name":"Meeting room","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',1,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "doors" VALUES(106,'{"id":106,"name":"Car park","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"state":"managed","fallback_zone":null,"shares_name":false,"remote_only":false,"takes_pins":false,"offline":false,"no_links":null,"group":null}',0,0,'2027-01-11T09:05:00.000000+00:00');
CREATE TABLE errands (id integer primary key, batch integer not null references batches, verb text not null, change text not null, fences_seen integer not null, part_id integer references requests, part text) strict;
INSERT INTO "errands" VALUES(5,4,'file','{"actor":{"id":"U0JO","name":"Jo Silva","email":"jo@example.com","status":"member","updated":0,"link":null},"principal":{"key":"v4@example.org"},"asks":[{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[104],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[105],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}}],"reason":"a tour","emergency":false,"visitor":"","batch":4,"team":false}',4,NULL,NULL);
CREATE TABLE events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
INSERT INTO "events" VALUES(1,'2027-01-10T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Servers”.','{"source": "[[rule]]\nname = \"Servers\"\ndoors = [\"Server room\"]\nunused_after = \"1d\""}','5ccd8ca849b97707110ddd8504690fc34489e110bf70c27b69cabd9d464621d9');
INSERT INTO "events" VALUES(2,'2027-01-10T09:00:00.000000+00:00','admins.changed',NULL,NULL,NULL,NULL,'The admins are now: U0ADA,S0SECURITY.','{}','14f5a45ef7f966d95ae8eaa4b3a1f34895b7085ff25eccc17229b55177fdefff');
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Default”. Removed: rule “Servers”. Added: the default rule, under which one admin decides any request.','{"source": ""}','0dae1b8a2fbdad369022e446d9e3cdad3fb4a5bef4ac0830c466343f4c2f6a91');
INSERT INTO "events" VALUES(4,'2027-01-11T09:00:00.000000+00:00','request.filed','U0JO',102,'jo@example.com',1,'Jo Silva filed request 1 for Jo Silva (jo@example.com): Admin at Lab, until the end of Fri 15 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: prototype: “tests” & 🚪
second line','{}','d1ecc3cbc14d2c3d38f07eba3df52865fa9772f3f341706baa1951ad93d43ec3');
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',102,'jo@example.com',1,'Ada Nowak approved request 1 (1 of 1).','{"access_before": [{"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}], "access_after": [{"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}, {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}]}','9bba4f45e8c30067d744d82dd42ae30bb902c51408746376e97f75cc4ea401c4');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'jo@example.com',1,'The bot changed the record of Jo Silva (jo@example.com) on Lab from “Guest, Mon–Fri 09:00–17:00, with no end (Europe/Warsaw)” to “Admin, until the end of Fri 15 Jan 2027 (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "after": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "24093052-8982-4596-8485-5d43a76b1ff1"}','ddae60d90ec1c590b5d31ccf32ab4e9a5594c8f4238f99250e0ad851c899d60d');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'jo@example.com',1,'Request 1, Jo Silva at Lab: granted.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','8cc61bcfbe72af7198e7d7782004c4192baa7c9610f87b62cec124787045bc28');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',2,'Lee Moreau filed request 2 for Lee Moreau (lee@example.com): Guest at Workshop, Mon–Fri 09:00–17:00, until the end of Wed 30 Jun 2027 (Europe/Warsaw). Rule: Default. Reason: tests','{}','b63e0eebcba803ef6e18ec82ff681a6a876ca9aa33f87995e5f61df53cbbe2e6');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'lee@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{"access_before": [], "access_after": [{"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-06-30T22:00:00+00:00", "days": "Mon-Fri", "hours": "09:00:00-17:00:00", "zone": "Europe/Warsaw"}]}','c316b7537a2e0938a56ea43b689dda9070d0d83850e48d0f43c9be6dd0539db0');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'lee@example.com',2,'The bot changed the record of Lee Moreau (lee@example.com) on Workshop from “no record” to “Guest, Mon–Fri 09:00–17:00, until Fri 26 Mar 2027, 17:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-03-26T16:00:00+00:00", "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "correlation_id": "a476d95c-c9ce-4e4b-a51a-c99df57e50eb"}','9aaeb360ad3ac1cfb0dff7a157729daee98fc87f2cf8a076034619c0b8316f22');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'lee@example.com',2,'Request 2, Lee Moreau at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-06-30T22:00:00+00:00", "days": "Mon-Fri", "hours": "09:00:00-17:00:00", "zone": "Europe/Warsaw"}}','6261c1e235f34205c5122486a4c1c31e020e291a26e8a9981a1b2528bfc8c24f');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',105,'ana@example.org',3,'Lee Moreau filed request 3 for ana@example.org: Guest at Meeting room, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: tests','{}','90b03cecb8b7144d20ef8f9460b60b10327f515dcd7e27604696d20b5b73b96d');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol@example.com',NULL,'Sol Rivera''s address in Slack changed from sol@example.com to sol.rivera@example.com.','{}','b9a4969dd36366eeb6e9c7a7bb495e927be9a38a1eb4106624331f5444ef3f21');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol.rivera@example.com',NULL,'Sol Rivera''s address in Slack changed from sol@example.com to sol.rivera@example.com.','{}','34229006102c58c60f8307deb78e283b7c350c5aa20c4542d982afbd55c9eb05');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','person.inherited',NULL,NULL,'sol@example.com',NULL,'Pat Novak now has sol@example.com, which was Sol Rivera''s.','{}','80b6ae605d945ff0215fbdb2d3647e52e964faa54f70eb433cd8fe73e37fbbcc');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'pat@example.com',NULL,'Pat Novak''s address in Slack changed from pat@example.com to sol@example.com.','{}','d5b6e9be06e8f043df2529e7a509bf600db328ac90b2f22534ee4e6260e1a844');
INSERT INTO "events" VALUES(17,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol@example.com',NULL,'Pat Novak''s address in Slack changed from pat@example.com to sol@example.com.','{}','d50a0d6f6c0adb64ae8df8f0abdd8f32c410931b9ffb4f10a74aedaa9e1356d2');
INSERT INTO "events" VALUES(18,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,106,'lee@example.com',NULL,'Car park: Lee Moreau (lee@example.com) was removed in Tedee. It was Guest, always.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null}','8d91347e40752f30f11761b3e0ee1877f5127e91fca1428b711e359170f88ced');
INSERT INTO "events" VALUES(19,'2027-01-11T09:05:00.000000+00:00','review.opened','U0ADA',104,NULL,NULL,'Review 1 of Workshop was opened by Ada Nowak.','{}','7202a1888fc6691195e7e01e325fdb2a2606b55d1394f2a5975bc242a32d925a');
INSERT INTO "events" VALUES(20,'2027-01-11T09:05:00.000000+00:00','person.offboarded','U0ADA',NULL,'iris@example.com',NULL,'Ada Nowak offboarded iris@example.com: the visit is over','{}','3a7c3966474dd628c4b5ccb99734f18c8521ef9a22b8cd94875f410cab536bda');
INSERT INTO "events" VALUES(21,'2027-01-11T09:05:00.000000+00:00','record.revoking','U0ADA',105,'iris@example.com',NULL,'Revoking the record of iris@example.com on Meeting room. Offboarded by Ada Nowak: the visit is over','{"access_before": [{"level": "Guest", "remote": false, "start": null, "end": "2027-02-09T00:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}], "access_after": []}','870f358bc65d4c7c4de3b8e1a0f04d6fb15e97bc40aeb7f38b3e3f1f913bb562');
INSERT INTO "events" VALUES(22,'2027-01-11T09:05:00.000000+00:00','tedee.write',NULL,105,'iris@example.com',NULL,'The bot changed the record of iris@example.com on Meeting room from “Guest, until Tue 9 Feb 2027, 01:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": "2027-02-09T00:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "e1f54636-9b9a-4b8e-bb5d-18e51f094bd9"}','6c157cc794e3d8f130d9608bbfd7de7a652b040bf7ea17cec51c499265a3b01a');
INSERT INTO "events" VALUES(23,'2027-01-11T09:05:00.000000+00:00','record.revoked','U0ADA',105,'iris@example.com',NULL,'Tedee confirmed that the record of iris@example.com on Meeting room is revoked.','{}','e13ddf477c1d7b549ba63b4bf2b0c390133351376b54e39277909028a325c685');
INSERT INTO "events" VALUES(24,'2027-01-11T09:05:00.000000+00:00','person.offboarding_ended',NULL,NULL,'iris@example.com',NULL,'Offboarded: iris@example.com.','{"report": ["\u2713 Meeting room: can no longer get in."]}','ffe4aed05393107e493231e5869dd23a61082e8be55060e79a27529243ebf365');
INSERT INTO "events" VALUES(25,'2027-01-11T09:05:00.000000+00:00','record.revoking','U0ADA',104,'victor@example.com',NULL,'Revoking the record of Victor Lind (victor@example.com) on Workshop. By Ada Nowak.','{"access_before": [{"level": "Admin", "remote": true, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}], "access_after": []}','eac5382f032f23c580585cd491b12ab41657d4c25acd520d2d0b573357f62b35');
INSERT INTO "events" VALUES(26,'2027-01-11T09:05:00.000000+00:00','person.left',NULL,NULL,'kim@example.com',NULL,'Slack deactivated Kim Tanaka.','{}','a4041239caa4172aca4e4d00b595936f0258473b9f89a35998969a81a1869c65');
INSERT INTO "events" VALUES(27,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','18c816b1764bffd7b1cfab2923f683141818a156d58f48a56acb80a16634150f');
INSERT INTO "events" VALUES(28,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','907d6ade883dd3979488fc53dd5b06e3fe188599dde50d6f65e66d12dd68bce0');
INSERT INTO "events" VALUES(29,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','ba5c1e8cea5fde0b0f2a2e54efa14dfd005037618aab2c67636dc44fb887aa2b');
INSERT INTO "events" VALUES(30,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','eff3997138cda430943e192bf3f774bec59a4c991bf659036e06f8caae003df8');
INSERT INTO "events" VALUES(31,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','95e0e5c01911efc99d6f67bb00d02a90b012fbbfc0c50df133fe91b752b1df10');
INSERT INTO "events" VALUES(32,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','5be5edd698882727744fde99026fbc0fb73907ac2571a93326086ae72e65fca4');
INSERT INTO "events" VALUES(33,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','4f4ee5494636d51c71eb89199e0057b706b03fcff7eacb4479aa85b738e46fb1');
INSERT INTO "events" VALUES(34,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','33703be3bf3216fb36cdb8ea1532cece84c16f72e538bceed09375c001b53f4f');
INSERT INTO "events" VALUES(35,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','747adcd4729c6e35fd0bcfcdc1de31d05c78bc59cc7efd3cc3f2f286624eace1');
INSERT INTO "events" VALUES(36,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','775e1b9b921b952db5d61ca55564856d2754cd4b60d6d0ebe46f5305a46e987f');
INSERT INTO "events" VALUES(37,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','98d4dffa96aaecf7e69ad5dbca559f29a1ae8c7a3f7ed994042339a05389d459');
INSERT INTO "events" VALUES(38,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','f5aa7f1b03ed29c0a7c1d68b4b4cb1c8d978e5252c5ebcd394c269ef665374df');
INSERT INTO "events" VALUES(39,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','d69cc615ab4c7a15365e40c845a4063cf71d66521074503698183638b2357272');
INSERT INTO "events" VALUES(40,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','d473041fc483aec82795386669ff7974f533020fd4db182ba355346ea9cd5b99');
INSERT INTO "events" VALUES(41,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','202d2f69a80ffeb7cac06ee051cf4308b4e4d974613b16d9036299692b61886d');
INSERT INTO "events" VALUES(42,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','8afc0d5e1e343a5adcb9721c02f84909d6034674bb8005c15c89923b181a1d00');
INSERT INTO "events" VALUES(43,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','103b5e5b11c3ec51e3eed299a44474cb86e89352c0d261cfcc51785cb6ab19aa');
INSERT INTO "events" VALUES(44,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','d1193b056ab3bb69ebb59656e85a2c818e7d2cc2c104a5c3eb89bba18becaa68');
INSERT INTO "events" VALUES(45,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','bd08d42fb3fef8a28612744274163f57cf2684b133e80cea44df1d6c01050f65');
INSERT INTO "events" VALUES(46,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','1b435d5d3faf63538a6c7c1563b81201b14fd0b557f4eb7e6a7a2711734d8c97');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,S0SECURITY');
INSERT INTO "facts" VALUES('audit_length','46');
INSERT INTO "facts" VALUES('catalog_version','d947e277b2324b56a60f9f36097f573f');
INSERT INTO "facts" VALUES('clocks_agreed','yes');
INSERT INTO "facts" VALUES('door_bindings','{}');
INSERT INTO "facts" VALUES('door_log_days','30');
INSERT INTO "facts" VALUES('door_log_forgotten_before','2026-12-12T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('first_sync_at','2027-01-10T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('links_read:7','yes');
INSERT INTO "facts" VALUES('mirrored_until','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('people_synced_at','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "facts" VALUES('pin_list:101','1');
INSERT INTO "facts" VALUES('pin_list:104','1');
INSERT INTO "facts" VALUES('policy','');
INSERT INTO "facts" VALUES('posted_head','2:14f5a45ef7f966d95ae8eaa4b3a1f34895b7085ff25eccc17229b55177fdefff');
INSERT INTO "facts" VALUES('round_started_at','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:101:link','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:101:pin','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:102:link','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:103:link','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:104:link','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:104:pin','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:105:link','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "facts" VALUES('secrets_read:106:link','2027-01-11T09:05:00.000000+00:00');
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
INSERT INTO "grants" VALUES(1,'granted',1,102,'jo@example.com','{"id":1,"request_id":1,"line":1,"door_id":102,"principal":{"key":"jo@example.com"},"terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"Europe/Warsaw"},"verbatim":null},"approved_at":"2027-01-11T09:00:00Z","restricts":false,"state":"granted","cause":null,"idle":null,"closed_at":null,"scheduled_at":null}');
INSERT INTO "grants" VALUES(2,'granted',2,104,'lee@example.com','{"id":2,"request_id":2,"line":2,"door_id":104,"principal":{"key":"lee@example.com"},"terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-06-30T22:00:00Z","days":[0,1,2,3,4],"hours":{"start":"09:00:00","end":"17:00:00"},"zone":"Europe/Warsaw"},"verbatim":null},"approved_at":"2027-01-11T09:00:00Z","restricts":false,"state":"granted","cause":null,"idle":null,"closed_at":null,"scheduled_at":null}');
CREATE TABLE groups (id text primary key, doc text not null) strict, without rowid;
INSERT INTO "groups" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','{"id":"00000001-5717-4562-b3gc-2c963f66afa6","name":"Everyone","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000002-5717-4562-b3gc-2c963f66afa6","name":"Engineering Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000003-5717-4562-b3gc-2c963f66afa6','{"id":"00000003-5717-4562-b3gc-2c963f66afa6","name":"Development Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000004-5717-4562-b3gc-2c963f66afa6","name":"Management Team","organization":7,"readable":true,"gone":false}');
INSERT INTO "groups" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','{"id":"00000005-5717-4562-b3gc-2c963f66afa6","name":"Cleaning Service","organization":7,"readable":true,"gone":false}');
CREATE TABLE handovers (id integer primary key, principal text not null, doc text not null) strict;
INSERT INTO "handovers" VALUES(1,'sol@example.com','{"id":1,"principal":{"key":"sol@example.com"},"person_id":"U0PAT","at":"2027-01-11T09:00:00Z","last_event":14}');
CREATE TABLE member_history (
            id integer primary key, email text not null, group_id text not null references groups,
            at text not null, present integer not null
        ) strict;
INSERT INTO "member_history" VALUES(1,'ada@example.com','00000004-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(2,'max@example.com','00000004-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(3,'sam@example.com','00000004-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(4,'jo@example.com','00000002-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(5,'kim@example.com','00000002-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(6,'kim@example.com','00000003-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(7,'noor@example.com','00000005-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(8,'sam@example.com','00000005-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(9,'ada@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(10,'jo@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(11,'kim@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(12,'lee@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(13,'max@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(14,'sam@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
INSERT INTO "member_history" VALUES(15,'sol@example.com','00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00',1);
CREATE TABLE members (
            group_id text not null references groups, email text not null, name text not null, ours integer not null default 0, pending integer not null default 0, listed_as text,
            primary key (group_id, email)
        ) strict, without rowid;
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','ada@example.com','Ada Nowak',0,0,'ada nowak');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','jo@example.com','Jo Silva',0,0,'jo silva');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka',0,0,'kim tanaka');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','lee@example.com','Lee Moreau',0,0,'lee moreau');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','max@example.com','Max Weber',0,0,'max weber');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor',0,0,'sam okafor');
INSERT INTO "members" VALUES('00000001-5717-4562-b3gc-2c963f66afa6','sol@example.com','Sol Rivera',0,0,'sol rivera');
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','jo@example.com','Jo Silva',0,0,'jo silva');
INSERT INTO "members" VALUES('00000002-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka',0,0,'kim tanaka');
INSERT INTO "members" VALUES('00000003-5717-4562-b3gc-2c963f66afa6','kim@example.com','Kim Tanaka',0,0,'kim tanaka');
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','ada@example.com','Ada Nowak',0,0,'ada nowak');
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','max@example.com','Max Weber',0,0,'max weber');
INSERT INTO "members" VALUES('00000004-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor',0,0,'sam okafor');
INSERT INTO "members" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','noor@example.com','Noor Haddad',0,0,'noor haddad');
INSERT INTO "members" VALUES('00000005-5717-4562-b3gc-2c963f66afa6','sam@example.com','Sam Okafor',0,0,'sam okafor');
CREATE TABLE messages (
            id integer primary key, topic text not null, subject text not null, target text not null,
            doc text not null
        ) strict;
INSERT INTO "messages" VALUES(1,'unused','103','U0ADA','{"id":1,"topic":"unused","subject":"103","target":"U0ADA","token":"97fd95809b7f46eba8ad31be2e780204","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0ADA","ts":"1799658000.000001","drawn":"e3b89a3f76f2cd0fa9759ca1471fa4615d380dc9bee63f25cf9411ea94f5376a"}');
INSERT INTO "messages" VALUES(2,'unused','103','U0MAX','{"id":2,"topic":"unused","subject":"103","target":"U0MAX","token":"aac779f1477f4dd6984d25a9279789b2","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0MAX","ts":"1799658000.000002","drawn":"e3b89a3f76f2cd0fa9759ca1471fa4615d380dc9bee63f25cf9411ea94f5376a"}');
INSERT INTO "messages" VALUES(3,'unused','103','U0SOL','{"id":3,"topic":"unused","subject":"103","target":"U0SOL","token":"aecd425fc6404949860e81a8ba8819e3","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"DU0SOL","ts":"1799658000.000003","drawn":"e3b89a3f76f2cd0fa9759ca1471fa4615d380dc9bee63f25cf9411ea94f5376a"}');
INSERT INTO "messages" VALUES(4,'request','1','channel','{"id":4,"topic":"request","subject":"1","target":"channel","token":"4cc6edc25ee54872bb155a50276dbe81","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000010","drawn":"ed0100835dc65f918158c79e90e4195bda7bfdac27fceb8b807325deb5699cb8"}');
INSERT INTO "messages" VALUES(5,'request','2','channel','{"id":5,"topic":"request","subject":"2","target":"channel","token":"4d8db689ea73432c87facbc188273f71","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000017","drawn":"3d77547a4305d7757f3e0628db4a56babb8210c8c433a9270fd86a67893505c4"}');
INSERT INTO "messages" VALUES(6,'request','3','channel','{"id":6,"topic":"request","subject":"3","target":"channel","token":"3340ad7fc0314869b0db9b6a4157d3ff","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000024","drawn":"0fba608905a3c11e2647c8cdf186803e6f85e5361760dd00e5cce6c37e60527b"}');
INSERT INTO "messages" VALUES(8,'digest','1','U0ADA','{"id":8,"topic":"digest","subject":"1","target":"U0ADA","token":"99b520ede7554f429013bb547235ce37","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000006","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(9,'digest','1','U0MAX','{"id":9,"topic":"digest","subject":"1","target":"U0MAX","token":"b8a3b049595244b387d9e5f2dbeabf3e","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000007","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(10,'digest','1','U0SOL','{"id":10,"topic":"digest","subject":"1","target":"U0SOL","token":"5bf81d6a15f74053855a0a11c5209d39","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0SOL","ts":"1799658300.000008","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(11,'review','1','U0MAX','{"id":11,"topic":"review","subject":"1","target":"U0MAX","token":"41d191e4b2c64d96b6afb56a32b3cdea","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000011","drawn":"44f5af9540e38f9be93115a07e09ef311883fa37b647a8a3c3456df7c2777a73"}');
INSERT INTO "messages" VALUES(12,'review','1','U0SOL','{"id":12,"topic":"review","subject":"1","target":"U0SOL","token":"32907ef714754cc4b613b88ca49695e9","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0SOL","ts":"1799658300.000012","drawn":"44f5af9540e38f9be93115a07e09ef311883fa37b647a8a3c3456df7c2777a73"}');
INSERT INTO "messages" VALUES(14,'leaver','U0KIM','U0ADA','{"id":14,"topic":"leaver","subject":"U0KIM","target":"U0ADA","token":"4ff15d73d2cd4cfaad8ba6dcdc973cfb","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(15,'leaver','U0KIM','U0MAX','{"id":15,"topic":"leaver","subject":"U0KIM","target":"U0MAX","token":"443fa87018e649079bd4a87b64dffeb7","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(16,'leaver','U0KIM','U0SOL','{"id":16,"topic":"leaver","subject":"U0KIM","target":"U0SOL","token":"64af13b9061a479783eadb89021a5b3e","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(17,'request','4','channel','{"id":17,"topic":"request","subject":"4","target":"channel","token":"28278bfd816142a49cf321abfce0fef3","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
CREATE TABLE offboardings (id integer primary key, is_open integer not null, doc text not null) strict;
INSERT INTO "offboardings" VALUES(1,0,'{"id":1,"who":"iris@example.com","name":"iris@example.com","absent":true,"by":"U0ADA","at":"2027-01-11T09:05:00Z","reason":"the visit is over","addresses":[{"key":"iris@example.com"}],"next_request":4,"doors":[105],"cancelled":[],"hosted":[],"deferred":[],"unchecked":[],"is_open":false,"unread":[],"resumed_at":null}');
CREATE TABLE openings (door_id integer not null references doors, id text not null, at text not null, result text not null, basis text, person text, via text, host text, doc text not null, unique (door_id, id)) strict;
INSERT INTO "openings" VALUES(102,'7919','2027-01-10T09:00:00.000000+00:00','opened','allowed','kim@example.com','group:00000003-5717-4562-b3gc-2c963f66afa6',NULL,'{"opening":{"id":"7919","door_id":102,"at":"2027-01-10T09:00:00Z","how":"app","result":"opened","user_id":1043092599,"user_name":"Kim Tanaka","label":null},"basis":"allowed","person":{"key":"kim@example.com"},"via":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"request_id":null,"card":null,"host":null,"inferred":false,"reported":false}');
CREATE TABLE orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
INSERT INTO "orders" VALUES(1,'done',105,'iris@example.com','{"id":1,"door_id":105,"principal":{"key":"iris@example.com"},"kind":"revoke record","cause":{"kind":"offboarded","by":"U0ADA","text":"the visit is over","number":null,"at":"2027-01-11T09:05:00Z","length":null},"level":0,"request_id":null,"digest":null,"state":"done","batch":null,"after":[]}');
INSERT INTO "orders" VALUES(2,'open',104,'victor@example.com','{"id":2,"door_id":104,"principal":{"key":"victor@example.com"},"kind":"revoke record","cause":{"kind":"revoked","by":"U0ADA","text":"","number":null,"at":"2027-01-11T09:05:00Z","length":null},"level":1,"request_id":null,"digest":null,"state":"open","batch":null,"after":[]}');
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
INSERT INTO "previews" VALUES('baf692e25bfd4e608033a68d947342d3','2027-01-11T09:00:00.000000+00:00','{"token":"baf692e25bfd4e608033a68d947342d3","person_id":"U0KIM","at":"2027-01-11T09:00:00Z","form":{"action":"new_request","subject":"","values":{"doors":[103],"level":"GUEST","options":[],"reason":"swap disks","problem":"","understood":"","when":"custom","start":"2027-01-12","start_time":"12:00","end":"2027-01-12","end_time":"18:00"},"channel":""},"file":{"actor":{"id":"U0KIM","name":"Kim Tanaka","email":"kim@example.com","status":"member","updated":0,"link":null},"principal":{"key":"kim@example.com"},"asks":[{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T12:00:00","end":"2027-01-12T18:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}}],"reason":"swap disks","emergency":false,"visitor":"","batch":null,"team":false},"extend":null,"cancel":null,"shown":[{"id":4,"line":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0KIM","principal":{"key":"kim@example.com"},"recipient":"self","subject":"U0KIM","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T12:00:00","end":"2027-01-12T18:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"swap disks","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}],"wish":null,"fences_seen":0,"holders":[]}',0);
CREATE TABLE readings (
            id integer primary key, door_id integer not null references doors,
            first_at text not null, last_at text not null
        ) strict;
INSERT INTO "readings" VALUES(1,106,'2027-01-10T09:00:00.000000+00:00','2027-01-10T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(2,-6444265070225,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(3,102,'2027-01-10T09:00:00.000000+00:00','2027-01-10T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(4,-137037461511557,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(5,-17821752083852,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(6,-263761032867582,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(7,101,'2027-01-10T09:00:00.000000+00:00','2027-01-10T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(8,-217329283918038,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(9,105,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(10,103,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(11,104,'2027-01-10T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(12,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(13,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(14,101,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(15,102,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(16,104,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
INSERT INTO "readings" VALUES(17,106,'2027-01-11T09:05:00.000000+00:00','2027-01-11T09:05:00.000000+00:00');
CREATE TABLE record_history (
            id integer primary key, door_id integer not null references doors, principal text not null,
            at text not null, doc text
        ) strict;
INSERT INTO "record_history" VALUES(1,106,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(2,106,'access-bot@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(3,106,'lee@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"00000015-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(4,102,'group:00000002-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"0000000b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(5,102,'group:00000003-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"0000000c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"name":"Development Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(6,102,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"0000000d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(7,102,'group:00000005-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"0000000a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000005-5717-4562-b3gc-2c963f66afa6"},"name":"Cleaning Service","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(8,102,'access-bot@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"own-102","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(9,102,'jo@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T08:00:00.000Z\",\"dayEndTime\":\"2020-12-14T16:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(10,101,'group:00000001-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"00000006-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000001-5717-4562-b3gc-2c963f66afa6"},"name":"Everyone","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"06:00:00","end":"19:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T06:00:00.000Z\",\"dayEndTime\":\"2020-12-14T19:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(11,101,'access-bot@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"own-101","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(12,101,'noor@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"00000008-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(13,101,'sol@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"00000007-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(14,105,'group:00000004-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(15,105,'access-bot@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(16,105,'iris@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"00000013-5717-4562-b3gc-2c963f66afa6","principal":{"key":"iris@example.com"},"name":"iris@example.com","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":"2027-02-09T00:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":true,"ours":false}');
INSERT INTO "record_history" VALUES(17,103,'access-bot@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(18,103,'max@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(19,103,'sol@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(20,104,'group:00000002-5717-4562-b3gc-2c963f66afa6','2027-01-10T09:00:00.000000+00:00','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(21,104,'access-bot@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(22,104,'victor@example.com','2027-01-10T09:00:00.000000+00:00','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}');
INSERT INTO "record_history" VALUES(23,102,'jo@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(24,104,'lee@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-03-26T16:00:00Z","days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}');
INSERT INTO "record_history" VALUES(25,106,'lee@example.com','2027-01-11T09:05:00.000000+00:00',NULL);
INSERT INTO "record_history" VALUES(26,105,'iris@example.com','2027-01-11T09:05:00.000000+00:00',NULL);
CREATE TABLE records (
            door_id integer not null references doors, principal text not null, doc text not null,
            since text not null, listed_as text, likeness blob, ends_at text, primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "records" VALUES(101,'access-bot@example.com','{"id":"own-101","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'2AFA8D996036ACF3E8851225',NULL);
INSERT INTO "records" VALUES(101,'group:00000001-5717-4562-b3gc-2c963f66afa6','{"id":"00000006-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000001-5717-4562-b3gc-2c963f66afa6"},"name":"Everyone","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"06:00:00","end":"19:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T06:00:00.000Z\",\"dayEndTime\":\"2020-12-14T19:00:00.000Z\"}"},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'9CFDD10261936C94F5C77D47',NULL);
INSERT INTO "records" VALUES(101,'noor@example.com','{"id":"00000008-5717-4562-b3gc-2c963f66afa6","principal":{"key":"noor@example.com"},"name":"Noor Haddad","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'5C8A43B6F89F699AB1082C5C',NULL);
INSERT INTO "records" VALUES(101,'sol@example.com','{"id":"00000007-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00','pat novak (sol@example.com)',X'9ED55C7FEE018684F19CCCC1',NULL);
INSERT INTO "records" VALUES(102,'access-bot@example.com','{"id":"own-102","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'2AFA8D996036ACF3E8851225',NULL);
INSERT INTO "records" VALUES(102,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"0000000b-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'C226BE4DB0EE9BF4316E1C49',NULL);
INSERT INTO "records" VALUES(102,'group:00000003-5717-4562-b3gc-2c963f66afa6','{"id":"0000000c-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000003-5717-4562-b3gc-2c963f66afa6"},"name":"Development Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'B3EB156CF8188A5CC945DB63',NULL);
INSERT INTO "records" VALUES(102,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"0000000d-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'0B860B2BAAC3F50E068CE843',NULL);
INSERT INTO "records" VALUES(102,'group:00000005-5717-4562-b3gc-2c963f66afa6','{"id":"0000000a-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000005-5717-4562-b3gc-2c963f66afa6"},"name":"Cleaning Service","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"17:00:00","end":"21:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T17:00:00.000Z\",\"dayEndTime\":\"2020-12-14T21:00:00.000Z\"}"},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'9D003B5BED5E5E72469E8E5F',NULL);
INSERT INTO "records" VALUES(102,'jo@example.com','{"id":"00000009-5717-4562-b3gc-2c963f66afa6","principal":{"key":"jo@example.com"},"name":"Jo Silva","terms":{"level":1,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-01-15T23:00:00Z","days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}','2027-01-10T09:00:00.000000+00:00','jo silva (jo@example.com)',X'62D96F175704B97A357B3AE3',NULL);
INSERT INTO "records" VALUES(103,'access-bot@example.com','{"id":"own-103","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'2AFA8D996036ACF3E8851225',NULL);
INSERT INTO "records" VALUES(103,'max@example.com','{"id":"0000000f-5717-4562-b3gc-2c963f66afa6","principal":{"key":"max@example.com"},"name":"Max Weber","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00','max weber (max@example.com)',X'62785668B7DC2CBE53D37905',NULL);
INSERT INTO "records" VALUES(103,'sol@example.com','{"id":"0000000e-5717-4562-b3gc-2c963f66afa6","principal":{"key":"sol@example.com"},"name":"Sol Rivera","terms":{"level":1,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00','pat novak (sol@example.com)',X'A34605AD386730BDA66F2D27',NULL);
INSERT INTO "records" VALUES(104,'access-bot@example.com','{"id":"own-104","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'2AFA8D996036ACF3E8851225',NULL);
INSERT INTO "records" VALUES(104,'group:00000002-5717-4562-b3gc-2c963f66afa6','{"id":"00000010-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000002-5717-4562-b3gc-2c963f66afa6"},"name":"Engineering Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'09DE337D562C47FF5808767B',NULL);
INSERT INTO "records" VALUES(104,'lee@example.com','{"id":"00000016-5717-4562-b3gc-2c963f66afa6","principal":{"key":"lee@example.com"},"name":"Lee Moreau","terms":{"level":0,"remote":false,"schedule":{"start":"2027-01-11T09:00:00Z","end":"2027-03-26T16:00:00Z","days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":true}','2027-01-11T09:00:00.000000+00:00','lee moreau (lee@example.com)',X'544EA959CEFC21071C740524',NULL);
INSERT INTO "records" VALUES(104,'victor@example.com','{"id":"00000011-5717-4562-b3gc-2c963f66afa6","principal":{"key":"victor@example.com"},"name":"Victor Lind","terms":{"level":1,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'64A9BFC0ED4F494765DE6DF1',NULL);
INSERT INTO "records" VALUES(105,'access-bot@example.com','{"id":"own-105","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'2AFA8D996036ACF3E8851225',NULL);
INSERT INTO "records" VALUES(105,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000012-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'402E712AEA07000A8726BEA0',NULL);
INSERT INTO "records" VALUES(106,'access-bot@example.com','{"id":"own-106","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'2AFA8D996036ACF3E8851225',NULL);
INSERT INTO "records" VALUES(106,'group:00000004-5717-4562-b3gc-2c963f66afa6','{"id":"00000014-5717-4562-b3gc-2c963f66afa6","principal":{"key":"group:00000004-5717-4562-b3gc-2c963f66afa6"},"name":"Management Team","terms":{"level":0,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"},"verbatim":null},"pending":false,"ours":false}','2027-01-10T09:00:00.000000+00:00',NULL,X'B3BDCA703CA74CEDE847FDFD',NULL);
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        , line integer not null default 0, batch integer references batches) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0JO','jo@example.com','{"id":1,"line":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0JO","principal":{"key":"jo@example.com"},"recipient":"self","subject":"U0JO","ask":{"doors":[102],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-16T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"prototype: “tests” & 🚪\nsecond line","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}',1,NULL);
INSERT INTO "requests" VALUES(2,'approved',0,'U0LEE','lee@example.com','{"id":2,"line":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-07-01T00:00:00","duration":null,"days":[0,1,2,3,4],"hours":{"start":"09:00:00","end":"17:00:00"}}},"reason":"tests","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}',2,NULL);
INSERT INTO "requests" VALUES(3,'waiting',1,'U0LEE','ana@example.org','{"id":3,"line":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"ana@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[105],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}',3,NULL);
INSERT INTO "requests" VALUES(5,'waiting',1,'U0JO','v0@example.org','{"id":5,"line":5,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v0@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',5,4);
INSERT INTO "requests" VALUES(6,'waiting',1,'U0JO','v1@example.org','{"id":6,"line":6,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v1@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',6,4);
INSERT INTO "requests" VALUES(7,'waiting',1,'U0JO','v2@example.org','{"id":7,"line":7,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v2@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',7,4);
INSERT INTO "requests" VALUES(8,'waiting',1,'U0JO','v3@example.org','{"id":8,"line":8,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v3@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"shares":[],"approvals_needed":1,"emergency":false,"team":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',8,4);
CREATE TABLE reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
INSERT INTO "reviews" VALUES(1,104,1,'{"id":1,"door_id":104,"opened_at":"2027-01-11T09:05:00Z","holders":["access-bot@example.com","group:00000002-5717-4562-b3gc-2c963f66afa6","victor@example.com","lee@example.com"],"answers":[],"escalated":false}');
CREATE TABLE slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
INSERT INTO "slots" VALUES(102,'jo@example.com','{"door_id":102,"principal":{"key":"jo@example.com"},"managed":true,"prior":{"level":0,"remote":false,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4],"hours":{"start":"08:00:00","end":"16:00:00"},"zone":"UTC"},"verbatim":"{\"dayStartTime\":\"2020-12-31T08:00:00.000Z\",\"dayEndTime\":\"2020-12-14T16:00:00.000Z\"}"},"attempts":[],"unverified":false,"trouble":null,"stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(104,'lee@example.com','{"door_id":104,"principal":{"key":"lee@example.com"},"managed":true,"prior":null,"attempts":[],"unverified":false,"trouble":null,"stuck_since":null,"alerted":false}');
INSERT INTO "slots" VALUES(104,'victor@example.com','{"door_id":104,"principal":{"key":"victor@example.com"},"managed":true,"prior":null,"attempts":[{"at":"2027-01-11T09:05:00Z","terms":null,"ours":false,"overtaken":false}],"unverified":false,"trouble":{"kind":"no_answer","by":null,"text":"","number":null,"at":null,"length":null},"stuck_since":"2027-01-11T09:05:00Z","alerted":false}');
CREATE TABLE tedee_accounts (organization integer not null, number integer not null, email text not null, user_id integer, at text not null, primary key (organization, number)) strict, without rowid;
INSERT INTO "tedee_accounts" VALUES(7,1722396939,'kim@example.com',1043092599,'2027-01-11T09:00:00.000000+00:00');
CREATE TABLE unused_offers (door_id integer not null references doors, principal text not null, at text not null, primary key (door_id, principal)) strict, without rowid;
INSERT INTO "unused_offers" VALUES(103,'max@example.com','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "unused_offers" VALUES(103,'sol@example.com','2027-01-11T09:00:00.000000+00:00');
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
INSERT INTO "work" VALUES(1,'directory.usergroups','','directory','2027-01-11T09:10:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(2,'timers.reviews','','timers','2027-01-11T10:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(4,'directory.people','','directory','2027-01-11T09:15:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(6,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(7,'timers.forget','','timers','2027-01-11T09:10:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(55,'timers.waiting','1','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(57,'reconcile.slot','102:jo@example.com','reconcile','2027-01-15T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(58,'timers.ending','1','timers','2027-01-15T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(60,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(62,'reconcile.slot','104:lee@example.com','reconcile','2027-03-26T16:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(63,'timers.ending','2','timers','2027-06-29T15:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(65,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(84,'sync.catalog','','sync','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(85,'reconcile.slot','104:victor@example.com','reconcile','2027-01-11T09:05:01.115522+00:00',1,1,1,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "work" VALUES(86,'timers.overdue','2','timers','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(88,'delivery.message','14','delivery','2027-01-11T09:05:00.000000+00:00',0,1,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "work" VALUES(89,'delivery.message','15','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(90,'delivery.message','16','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(91,'timers.errands','4','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(92,'timers.batch','4','timers','2027-01-11T09:05:00.000000+00:00',0,0,4,NULL);
INSERT INTO "work" VALUES(93,'delivery.message','17','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(94,'timers.waiting','5','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(95,'timers.waiting','6','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(96,'timers.waiting','7','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(97,'timers.waiting','8','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX members_by_email on members (email);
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
CREATE INDEX members_in_order on members (group_id, listed_as);
CREATE INDEX records_in_order on records (door_id, listed_as);
CREATE INDEX records_by_principal on records (principal, likeness);
CREATE INDEX records_by_end on records (ends_at) where ends_at is not null;
CREATE INDEX doors_by_reading on doors (read_at);
CREATE INDEX orders_by_principal on orders (principal, state);
CREATE INDEX record_history_of_secrets on record_history (principal) where principal glob 'pin:*' or principal glob 'link:*';
CREATE INDEX slots_by_principal on slots (principal);
CREATE INDEX former_emails_by_email on former_emails (email);
CREATE INDEX usergroups_by_person on usergroup_members (person_id);
CREATE INDEX previews_by_time on previews (at);
CREATE INDEX requests_by_batch on requests (batch) where batch is not null;
CREATE INDEX errands_by_batch on errands (batch);
CREATE INDEX openings_by_time on openings (door_id, at);
CREATE INDEX openings_newest on openings (at, door_id);
CREATE INDEX openings_by_person on openings (person, at) where person is not null;
CREATE INDEX openings_by_via on openings (via, at) where via is not null;
CREATE INDEX openings_by_host on openings (host) where host is not null;
CREATE INDEX openings_unsettled on openings (door_id, at) where basis is null;
CREATE INDEX tedee_accounts_by_user on tedee_accounts (user_id);
COMMIT;
