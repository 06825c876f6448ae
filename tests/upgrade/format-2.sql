BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 10:00:25.778147+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'access-bot','lines_and_fences','2026-12-21 10:00:25.781812+00:00');
CREATE TABLE batches (id integer primary key, doc text not null) strict;
INSERT INTO "batches" VALUES(4,'{"id":4,"requester":"U0JO","filed_at":"2027-01-11T09:05:00Z","doors":[102,104,103,105,101],"reason":"a tour","crowd":{"principals":[{"key":"v0@example.org"},{"key":"v1@example.org"},{"key":"v2@example.org"},{"key":"v3@example.org"},{"key":"v4@example.org"}],"left_out":[],"usergroups":[],"repeats":0},"extends":null,"misses":[],"called":[["file","channel"]],"summarised":false,"owed_since":null,"warned_through":null}');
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
CREATE TABLE errands (id integer primary key, batch integer not null references batches, verb text not null, change text not null, fences_seen integer not null, part_id integer references requests, part text) strict;
INSERT INTO "errands" VALUES(5,4,'file','{"actor":{"id":"U0JO","name":"Jo Silva","email":"jo@example.com","status":"member","updated":0,"link":null},"principal":{"key":"v4@example.org"},"asks":[{"doors":[102],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[104],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[105],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},{"doors":[101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}}],"reason":"a tour","emergency":false,"visitor":"","batch":4}',4,NULL,NULL);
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
INSERT INTO "events" VALUES(5,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,102,'jo@example.com',1,'The bot changed the record of Jo Silva (jo@example.com) on Lab from “Guest, Mon–Fri 09:00–17:00, with no end (Europe/Warsaw)” to “Admin, until the end of Fri 15 Jan 2027 (Europe/Warsaw)”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "after": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "correlation_id": "a072a9a1-69e3-4f04-b8ef-212e431278ca"}','5dbcb07851647429b70c737435778918496071a152e7e3f70f41a8cc11381cb5');
INSERT INTO "events" VALUES(6,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,102,'jo@example.com',1,'Request 1, Jo Silva at Lab: granted.','{"terms": {"level": "Admin", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-01-15T23:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "Europe/Warsaw"}}','7bbfafddcfb050188aa57a14ad9e54d3b09e29aa770a729146b2d8f57051f806');
INSERT INTO "events" VALUES(7,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',104,'lee@example.com',2,'Lee Moreau filed request 2 for Lee Moreau (lee@example.com): Guest at Workshop, Mon–Fri 09:00–17:00, until the end of Wed 30 Jun 2027 (Europe/Warsaw). Rule: Default. Reason: tests','{}','3b1f08c3cab017fe8b7f577b1093582c0acfac6e62104dd270e266abb8df3fce');
INSERT INTO "events" VALUES(8,'2027-01-11T09:00:00.000000+00:00','request.approved','U0ADA',104,'lee@example.com',2,'Ada Nowak approved request 2 (1 of 1).','{"access_before": [], "access_after": [{"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-06-30T22:00:00+00:00", "days": "Mon-Fri", "hours": "09:00:00-17:00:00", "zone": "Europe/Warsaw"}]}','a99a6b3f185e4e9568c280e803899f262c8175d842367bdb0da97c41f3a63fc1');
INSERT INTO "events" VALUES(9,'2027-01-11T09:00:00.000000+00:00','tedee.write',NULL,104,'lee@example.com',2,'The bot changed the record of Lee Moreau (lee@example.com) on Workshop from “no record” to “Guest, Mon–Fri 09:00–17:00, until Fri 26 Mar 2027, 17:00 (Europe/Warsaw)”.','{"before": null, "after": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-03-26T16:00:00+00:00", "days": "Mon-Fri", "hours": "08:00:00-16:00:00", "zone": "UTC"}, "correlation_id": "7d8df07e-783c-45c5-a208-c9e6304a3596"}','f7fca74e47c6a6a6994ea045714432d459f7a32245f401b2b26bf2c8ce4ad5b5');
INSERT INTO "events" VALUES(10,'2027-01-11T09:00:00.000000+00:00','grant.granted',NULL,104,'lee@example.com',2,'Request 2, Lee Moreau at Workshop: granted.','{"terms": {"level": "Guest", "remote": false, "start": "2027-01-11T09:00:00+00:00", "end": "2027-06-30T22:00:00+00:00", "days": "Mon-Fri", "hours": "09:00:00-17:00:00", "zone": "Europe/Warsaw"}}','4320e8c8e9f83ab2cdda91a1bd45a5477ac34227e57d2046c7adfe34ed20c934');
INSERT INTO "events" VALUES(11,'2027-01-11T09:00:00.000000+00:00','request.filed','U0LEE',105,'ana@example.org',3,'Lee Moreau filed request 3 for ana@example.org: Guest at Meeting room, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: tests','{}','ea5053183281f2fb972b1aa678d327d79f24283fed7d5cab514091d34f3c6644');
INSERT INTO "events" VALUES(12,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol@example.com',NULL,'Sol Rivera''s address in Slack changed from sol@example.com to sol.rivera@example.com.','{}','fc549aba4fa6f7b11edc438b4039b34dddfb7c999055995e9af442570c5269fd');
INSERT INTO "events" VALUES(13,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol.rivera@example.com',NULL,'Sol Rivera''s address in Slack changed from sol@example.com to sol.rivera@example.com.','{}','fca54ea18eafde9aebe2e63a93e7d880c8dab3e75b496a90ae439487d04f4418');
INSERT INTO "events" VALUES(14,'2027-01-11T09:00:00.000000+00:00','person.inherited',NULL,NULL,'sol@example.com',NULL,'Pat Novak now has sol@example.com, which was Sol Rivera''s.','{}','e5e5368f00b675c26eafd0eaeb0c059f2b4fb1db1e9d873103741e8ebb35bd43');
INSERT INTO "events" VALUES(15,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'pat@example.com',NULL,'Pat Novak''s address in Slack changed from pat@example.com to sol@example.com.','{}','d3b6adae0842d828632f3a44363be4bfb10859b78cbba5db31e4471598f91e01');
INSERT INTO "events" VALUES(16,'2027-01-11T09:00:00.000000+00:00','person.readdressed',NULL,NULL,'sol@example.com',NULL,'Pat Novak''s address in Slack changed from pat@example.com to sol@example.com.','{}','f45f656a7c707ecf9a513424e0dbce1564a471b5cbbe87756018b27c815b730e');
INSERT INTO "events" VALUES(17,'2027-01-11T09:05:00.000000+00:00','outside.record',NULL,106,'lee@example.com',NULL,'Car park: Lee Moreau (lee@example.com) was removed in Tedee. It was Guest, always.','{"before": {"level": "Guest", "remote": false, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null}','c9e1fae1a6611db6b9701d771a96c3ab9df5b6c0c4e49826abf2931f3eb0d620');
INSERT INTO "events" VALUES(18,'2027-01-11T09:05:00.000000+00:00','review.opened','U0ADA',104,NULL,NULL,'Review 1 of Workshop was opened by Ada Nowak.','{}','fbd580e0cd66880e72a19f8af28e04c13bf314aca859128f6a31cc0fc066bed4');
INSERT INTO "events" VALUES(19,'2027-01-11T09:05:00.000000+00:00','person.offboarded','U0ADA',NULL,'iris@example.com',NULL,'Ada Nowak offboarded iris@example.com: the visit is over','{}','356161a43d4e6cec73756215e857a3b135be4933d1173ff2d0a7098e3abe7c02');
INSERT INTO "events" VALUES(20,'2027-01-11T09:05:00.000000+00:00','record.revoking','U0ADA',105,'iris@example.com',NULL,'Revoking the record of iris@example.com on Meeting room. Offboarded by Ada Nowak: the visit is over','{"access_before": [{"level": "Guest", "remote": false, "start": null, "end": "2027-02-10T00:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}], "access_after": []}','10ac144e3e06035f9d036381872327911c61af3d5be36fdb16347ba45558dc19');
INSERT INTO "events" VALUES(21,'2027-01-11T09:05:00.000000+00:00','tedee.write',NULL,105,'iris@example.com',NULL,'The bot changed the record of iris@example.com on Meeting room from “Guest, until Wed 10 Feb 2027, 01:00 (Europe/Warsaw)” to “no record”.','{"before": {"level": "Guest", "remote": false, "start": null, "end": "2027-02-10T00:00:00+00:00", "days": "Mon-Sun", "hours": null, "zone": "UTC"}, "after": null, "correlation_id": "f610dbb4-c6d2-4d0e-8638-28244f3d4d45"}','795e598032c1f66b52966f950f6aa8d6ec92498e878a0ac3f63e1f2eca8a377a');
INSERT INTO "events" VALUES(22,'2027-01-11T09:05:00.000000+00:00','record.revoked','U0ADA',105,'iris@example.com',NULL,'Tedee confirmed that the record of iris@example.com on Meeting room is revoked.','{}','26c986c45f6e99e2cedd6645884bcbf49b121d8d79c772cdf0a2b331ca1abcda');
INSERT INTO "events" VALUES(23,'2027-01-11T09:05:00.000000+00:00','person.offboarding_ended',NULL,NULL,'iris@example.com',NULL,'Offboarded: iris@example.com.','{"report": ["\u2713 Meeting room: can no longer get in."]}','4c0658ec35e43e2009c69bc95991eea2ecfdda9ca5020cde0c5851f2e9547055');
INSERT INTO "events" VALUES(24,'2027-01-11T09:05:00.000000+00:00','record.revoking','U0ADA',104,'victor@example.com',NULL,'Revoking the record of Victor Lind (victor@example.com) on Workshop. By Ada Nowak.','{"access_before": [{"level": "Admin", "remote": true, "start": null, "end": null, "days": "Mon-Sun", "hours": null, "zone": "UTC"}], "access_after": []}','e390cfe7d998931ed1bcec6893fe46ad9f7952183193e23124f77446b5dacd22');
INSERT INTO "events" VALUES(25,'2027-01-11T09:05:00.000000+00:00','person.left',NULL,NULL,'kim@example.com',NULL,'Slack deactivated Kim Tanaka.','{}','7557e6e05f502ed16c02a610ad4d3042a67e24a6276d6d5545f1936fed187db1');
INSERT INTO "events" VALUES(26,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','738343b48d8ac698fc5fa86939c031a0a8814d8f41c3815d7d55a10a9fe061da');
INSERT INTO "events" VALUES(27,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','111a0837eaa850628847b8e2254fe03913a394293ea1d405dd73e4b3db1b4f80');
INSERT INTO "events" VALUES(28,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','6728b2fd3f26db281b8ec900f62c45738adf9ec11bd2a4285581327323c9d743');
INSERT INTO "events" VALUES(29,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','66361ce6e674ec2b4e69947d472f294d402d6af26274ad8b23a7b1cf579df039');
INSERT INTO "events" VALUES(30,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v0@example.org',5,'Jo Silva filed request 5 for v0@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','81a9daaa80550e899023398c6537456bc6d30d3e6c43d7a53325c3c61706cdf5');
INSERT INTO "events" VALUES(31,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','4b4543ab26ae9bfe2af21065a725bae8be3b87259c52802a7048def4a76010bb');
INSERT INTO "events" VALUES(32,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','1b32cd1c11402899c538d4297340e5a7d2f27f2107cc39dc52dc2406a0c60a6e');
INSERT INTO "events" VALUES(33,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','b192d513f2523721312f45bd38a0f61a9a349c9c9375c1737218a4f984d5faae');
INSERT INTO "events" VALUES(34,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','bcdb749a3bc85a4fd80631b5337b5301ff722259cad994ef88176134d4887ea4');
INSERT INTO "events" VALUES(35,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v1@example.org',6,'Jo Silva filed request 6 for v1@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','8aeb140884894c57293077f946c6fe53107527754a740abf3a9332c3efadb1e5');
INSERT INTO "events" VALUES(36,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','bd9e483014606b3a13dcfaf3bbf7a27d31c00b6deba90bfea6d782e3e9b5a8a3');
INSERT INTO "events" VALUES(37,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','aaa79817e903cf07ceb6c20d34883289b8c3acbb32d04f996d75e3ceb72546b6');
INSERT INTO "events" VALUES(38,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','bb9cf8380fc87fb18fc5bcc98806eaedc3fb552524c0de0dc3fd939e199be841');
INSERT INTO "events" VALUES(39,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','8af23f1083bef7204c88364275979685016c2a8e5cc3e78b66e43f7c4694e888');
INSERT INTO "events" VALUES(40,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v2@example.org',7,'Jo Silva filed request 7 for v2@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','cd3d76ede0ec36d28334264f0dee6b657023d45c01202c6c73d459d5a0d952c0');
INSERT INTO "events" VALUES(41,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',102,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','0eb0e9a879fbbb72320e98fca76599085726384a49d10bb73ff755d56d6f5340');
INSERT INTO "events" VALUES(42,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',104,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','a2ca0542d6e51a763349e19650525a7f1f6b7970ec124efa25e3c390b69026a5');
INSERT INTO "events" VALUES(43,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',103,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','5b4b2289d5e18ebefd072ca3e4bdec3e9f93d8f6c81298c76412112c6475f757');
INSERT INTO "events" VALUES(44,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',105,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','8de129b60aa89da6356b1940eda0175020c3f6849980e7bd3ab40e6d795859e1');
INSERT INTO "events" VALUES(45,'2027-01-11T09:05:00.000000+00:00','request.filed','U0JO',101,'v3@example.org',8,'Jo Silva filed request 8 for v3@example.org: Guest at Lab, Workshop, Server room, Meeting room and Main entrance, all of Tue 12 Jan 2027 (Europe/Warsaw). Rule: Default. Reason: a tour','{}','ba2653e8cf2ebd4891bcfd0f7ae05673980ae19361abc24b6defb8ef84002228');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,S0SECURITY');
INSERT INTO "facts" VALUES('audit_length','45');
INSERT INTO "facts" VALUES('catalog_version','1281f49bcf5a45b9933fc42a59f42470');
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
INSERT INTO "messages" VALUES(1,'request','1','channel','{"id":1,"topic":"request","subject":"1","target":"channel","token":"1626977e6a424d76993e299adec7a5eb","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000002","drawn":"ed0100835dc65f918158c79e90e4195bda7bfdac27fceb8b807325deb5699cb8"}');
INSERT INTO "messages" VALUES(2,'request','2','channel','{"id":2,"topic":"request","subject":"2","target":"channel","token":"82e6b9f8986b4c0ea3d011db5eb4d562","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000009","drawn":"3d77547a4305d7757f3e0628db4a56babb8210c8c433a9270fd86a67893505c4"}');
INSERT INTO "messages" VALUES(3,'request','3','channel','{"id":3,"topic":"request","subject":"3","target":"channel","token":"4cef8126189144948ac49454260e0b93","notice":null,"tried_at":"2027-01-11T09:00:00Z","channel":"C0ACCESS","ts":"1799658000.000016","drawn":"0fba608905a3c11e2647c8cdf186803e6f85e5361760dd00e5cce6c37e60527b"}');
INSERT INTO "messages" VALUES(5,'digest','1','U0ADA','{"id":5,"topic":"digest","subject":"1","target":"U0ADA","token":"4c8455d2315f474db233c3a639e4b202","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":"1799658300.000006","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(6,'digest','1','U0MAX','{"id":6,"topic":"digest","subject":"1","target":"U0MAX","token":"a4b01d7f197e46f8a8927872a874e5b9","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000007","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(7,'digest','1','U0SOL','{"id":7,"topic":"digest","subject":"1","target":"U0SOL","token":"58426c9c07f34ed3b777ff619a8ca459","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0SOL","ts":"1799658300.000008","drawn":"f2ecfd833c6ae08bf46134a4c21420fc9647cf4fb61ab3000b7603c40ebc62f6"}');
INSERT INTO "messages" VALUES(8,'review','1','U0MAX','{"id":8,"topic":"review","subject":"1","target":"U0MAX","token":"1ed12b17026b4d6d94fc10f3a5eed1d2","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0MAX","ts":"1799658300.000011","drawn":"4e8a82baa0b659c39349df82e0312c2d27e7955e3353508d8f5d3f07f84cae40"}');
INSERT INTO "messages" VALUES(9,'review','1','U0SOL','{"id":9,"topic":"review","subject":"1","target":"U0SOL","token":"02fe1f126b4146a0b8b3091a6441fa57","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0SOL","ts":"1799658300.000012","drawn":"4e8a82baa0b659c39349df82e0312c2d27e7955e3353508d8f5d3f07f84cae40"}');
INSERT INTO "messages" VALUES(11,'leaver','U0KIM','U0ADA','{"id":11,"topic":"leaver","subject":"U0KIM","target":"U0ADA","token":"a89026246d2c418f9c1e8517531a86b4","notice":null,"tried_at":"2027-01-11T09:05:00Z","channel":"DU0ADA","ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(12,'leaver','U0KIM','U0MAX','{"id":12,"topic":"leaver","subject":"U0KIM","target":"U0MAX","token":"06890c3fadb64a1db324c1442994695b","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(13,'leaver','U0KIM','U0SOL','{"id":13,"topic":"leaver","subject":"U0KIM","target":"U0SOL","token":"603b213504204ce289bcc7de96294ee6","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
INSERT INTO "messages" VALUES(14,'request','4','channel','{"id":14,"topic":"request","subject":"4","target":"channel","token":"c62dbea712b54131bb85a551987fb095","notice":null,"tried_at":null,"channel":null,"ts":null,"drawn":null}');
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
INSERT INTO "previews" VALUES('3e7e21b0a919401ebb52698983fa289c','2027-01-11T09:00:00.000000+00:00','{"token":"3e7e21b0a919401ebb52698983fa289c","person_id":"U0KIM","at":"2027-01-11T09:00:00Z","form":{"action":"new_request","subject":"","values":{"doors":[103],"level":"GUEST","options":[],"reason":"swap disks","problem":"","understood":"","when":"custom","start":"2027-01-12","start_time":"12:00","end":"2027-01-12","end_time":"18:00"},"channel":""},"file":{"actor":{"id":"U0KIM","name":"Kim Tanaka","email":"kim@example.com","status":"member","updated":0,"link":null},"principal":{"key":"kim@example.com"},"asks":[{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T12:00:00","end":"2027-01-12T18:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}}],"reason":"swap disks","emergency":false,"visitor":"","batch":null},"extend":null,"cancel":null,"shown":[{"id":4,"line":4,"filed_at":"2027-01-11T09:00:00Z","requester":"U0KIM","principal":{"key":"kim@example.com"},"recipient":"self","subject":"U0KIM","ask":{"doors":[103],"level":0,"remote":false,"when":{"start":"2027-01-12T12:00:00","end":"2027-01-12T18:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"swap disks","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}],"wish":null,"fences_seen":0}',0);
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
        , line integer not null default 0, batch integer references batches) strict;
INSERT INTO "requests" VALUES(1,'approved',0,'U0JO','jo@example.com','{"id":1,"line":1,"filed_at":"2027-01-11T09:00:00Z","requester":"U0JO","principal":{"key":"jo@example.com"},"recipient":"self","subject":"U0JO","ask":{"doors":[102],"level":1,"remote":false,"when":{"start":null,"end":"2027-01-16T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"prototype: “tests” & 🚪\nsecond line","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}',1,NULL);
INSERT INTO "requests" VALUES(2,'approved',0,'U0LEE','lee@example.com','{"id":2,"line":2,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"lee@example.com"},"recipient":"self","subject":"U0LEE","ask":{"doors":[104],"level":0,"remote":false,"when":{"start":null,"end":"2027-07-01T00:00:00","duration":null,"days":[0,1,2,3,4],"hours":{"start":"09:00:00","end":"17:00:00"}}},"reason":"tests","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"approved","approved_by":["U0ADA"],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}',2,NULL);
INSERT INTO "requests" VALUES(3,'waiting',1,'U0LEE','ana@example.org','{"id":3,"line":3,"filed_at":"2027-01-11T09:00:00Z","requester":"U0LEE","principal":{"key":"ana@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[105],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"tests","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":null,"visitor":""}',3,NULL);
INSERT INTO "requests" VALUES(5,'waiting',1,'U0JO','v0@example.org','{"id":5,"line":5,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v0@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',5,4);
INSERT INTO "requests" VALUES(6,'waiting',1,'U0JO','v1@example.org','{"id":6,"line":6,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v1@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',6,4);
INSERT INTO "requests" VALUES(7,'waiting',1,'U0JO','v2@example.org','{"id":7,"line":7,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v2@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',7,4);
INSERT INTO "requests" VALUES(8,'waiting',1,'U0JO','v3@example.org','{"id":8,"line":8,"filed_at":"2027-01-11T09:05:00Z","requester":"U0JO","principal":{"key":"v3@example.org"},"recipient":"visitor","subject":null,"ask":{"doors":[102,104,103,105,101],"level":0,"remote":false,"when":{"start":"2027-01-12T00:00:00","end":"2027-01-13T00:00:00","duration":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"}}},"reason":"a tour","rule":"Default","other_rules":[],"approvals_needed":1,"emergency":false,"replaces":null,"narrows":false,"restricts":false,"filed_by":null,"state":"waiting","approved_by":[],"original":null,"reminded":false,"escalated":false,"called":["U0ADA","U0MAX","U0SOL"],"stood_in_for":[],"stranded":false,"signed_off_by":null,"cause":null,"fences_seen":0,"fenced":null,"batch":4,"visitor":""}',8,4);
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
INSERT INTO "work" VALUES(6,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(16,'timers.waiting','1','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(18,'reconcile.slot','102:jo@example.com','reconcile','2027-01-15T23:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(19,'timers.ending','1','timers','2027-01-15T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(21,'timers.waiting','2','timers','2027-01-11T13:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(23,'reconcile.slot','104:lee@example.com','reconcile','2027-03-26T16:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(24,'timers.ending','2','timers','2027-06-29T15:00:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(26,'timers.waiting','3','timers','2027-01-11T13:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(42,'sync.catalog','','sync','2027-01-11T09:10:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(43,'reconcile.slot','104:victor@example.com','reconcile','2027-01-11T09:05:01.823080+00:00',1,1,1,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "work" VALUES(44,'timers.overdue','2','timers','2027-01-11T09:15:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(46,'delivery.message','11','delivery','2027-01-11T09:05:00.000000+00:00',0,1,0,'2027-01-11T09:05:00.000000+00:00');
INSERT INTO "work" VALUES(47,'delivery.message','12','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(48,'delivery.message','13','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(49,'timers.errands','4','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(50,'timers.batch','4','timers','2027-01-11T09:05:00.000000+00:00',0,0,4,NULL);
INSERT INTO "work" VALUES(51,'delivery.message','14','delivery','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(52,'timers.waiting','5','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(53,'timers.waiting','6','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(54,'timers.waiting','7','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
INSERT INTO "work" VALUES(55,'timers.waiting','8','timers','2027-01-11T09:05:00.000000+00:00',0,0,0,NULL);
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
CREATE INDEX requests_by_batch on requests (batch) where batch is not null;
CREATE INDEX errands_by_batch on errands (batch);
COMMIT;
