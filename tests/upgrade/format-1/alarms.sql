BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
) STRICT;
INSERT INTO "_sqlite_migrations" VALUES(1,'access-bot','initial','2026-12-21 03:34:24.544849+00:00');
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
INSERT INTO "calls" VALUES('2027-01-11T09:05:00.000000+00:00','sync');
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
INSERT INTO "doors" VALUES(106,'{"id":106,"name":"Car park","reported_zone":"Europe/Warsaw","organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
INSERT INTO "doors" VALUES(107,'{"id":107,"name":"Shed","reported_zone":null,"organization":7,"own_level":2,"own_record":null,"state":"managed","fallback_zone":null,"shares_name":false}',0,0);
CREATE TABLE events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
INSERT INTO "events" VALUES(1,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Server room”, “Emergency”, “Other doors”.','{"source": "\n[[rule]]\nname = \"Server room\"\ndoors = [\"Server room\"]\napprovals = 2\napprovers = [\"U0ADA\", \"S0SECURITY\"]\n\n[[rule]]\nname = \"Emergency\"\ndoors = [\"Server room\"]\nemergency = true\nmax_duration = \"2h\"\n\n[[rule]]\nname = \"Other doors\"\nrecipients = [\"self\", \"colleague\", \"visitor\", \"group\"]\nlevels = [\"guest\", \"admin\"]\nremote = true\n"}','02304617ffa5ba6a784b0ead950447d52db503ccd152b35a539292231d3e3ead');
INSERT INTO "events" VALUES(2,'2027-01-11T09:00:00.000000+00:00','admins.changed',NULL,NULL,NULL,NULL,'The admins are now: U0ADA,U0MAX.','{}','fd148cb42ccd308a95d8bbcc90ad1f22d16f20a31f4071307ea8da0fef6d8ba2');
INSERT INTO "events" VALUES(3,'2027-01-11T09:00:00.000000+00:00','policy.changed',NULL,NULL,NULL,NULL,'The policy now has these rules: “Server room”, “Emergency”, “Other doors”, “Attic”.','{"source": "\n[[rule]]\nname = \"Server room\"\ndoors = [\"Server room\"]\napprovals = 2\napprovers = [\"U0ADA\", \"S0SECURITY\"]\n\n[[rule]]\nname = \"Emergency\"\ndoors = [\"Server room\"]\nemergency = true\nmax_duration = \"2h\"\n\n[[rule]]\nname = \"Other doors\"\nrecipients = [\"self\", \"colleague\", \"visitor\", \"group\"]\nlevels = [\"guest\", \"admin\"]\nremote = true\n[[rule]]\nname = \"Attic\"\ndoors = [\"Attic\"]\napprovers = [\"S0NOBODY\"]\n"}','2cc881ac67aa4f3ac8f7eb847d8a5027c871151ce1158371dd0d10532c05ffad');
CREATE TABLE facts (name text primary key, value text not null) strict, without rowid;
INSERT INTO "facts" VALUES('admins','U0ADA,U0MAX');
INSERT INTO "facts" VALUES('alert:policy','Notice(headline="The policy does not match Tedee''s doors", lines=(''Rule “Attic” names “Attic”, and Tedee has no such door. Correct or remove the name.'', ''Doors that these rules might mean cannot be requested until the policy is corrected.''), request_id=None, offers=())');
INSERT INTO "facts" VALUES('alert:tedee key','Notice(headline=''The bot cannot use Tedee'', lines=("Tedee does not accept the bot''s key. It may have expired: an admin must replace it.", ''Until then, no access can be given or removed. access-bot doctor shows what is wrong.''), request_id=None, offers=())');
INSERT INTO "facts" VALUES('alert:usergroups','Notice(headline=''Some user groups are not in Slack'', lines=(''S0NOBODY: these count as empty. Correct ACCESS_ADMINS or the policy.'',), request_id=None, offers=())');
INSERT INTO "facts" VALUES('alert:zones','Notice(headline=''Some doors have no time zone'', lines=(''Tedee gives no time zone for Shed, so local times cannot be used there until an admin sets ACCESS_TIME_ZONE.'', ''access-bot doctor lists them all.''), request_id=None, offers=())');
INSERT INTO "facts" VALUES('audit_length','3');
INSERT INTO "facts" VALUES('catalog_version','07bc48180b6348e3b2b5ab109006ef63');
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
[[rule]]
name = "Attic"
doors = ["Attic"]
approvers = ["S0NOBODY"]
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
INSERT INTO "readings" VALUES(7,106,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(8,102,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(9,101,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
INSERT INTO "readings" VALUES(10,107,'2027-01-11T09:00:00.000000+00:00','2027-01-11T09:00:00.000000+00:00');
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
INSERT INTO "record_history" VALUES(23,107,'access-bot@example.com','2027-01-11T09:00:00.000000+00:00','{"id":"own-107","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}');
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
INSERT INTO "records" VALUES(107,'access-bot@example.com','{"id":"own-107","principal":{"key":"access-bot@example.com"},"name":"Office account","terms":{"level":2,"remote":true,"schedule":{"start":null,"end":null,"days":[0,1,2,3,4,5,6],"hours":{"start":"00:00:00","end":"00:00:00"},"zone":"UTC"}},"pending":false,"ours":false}','2027-01-11T09:00:00.000000+00:00');
CREATE TABLE requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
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
INSERT INTO "work" VALUES(2,'directory.usergroups','','directory','2027-01-11T09:10:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(3,'directory.people','','directory','2027-01-11T09:15:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(4,'timers.reviews','','timers','2027-01-11T10:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(5,'timers.audit_head','','timers','2027-01-12T00:00:00.000000+00:00',0,0,1,NULL);
INSERT INTO "work" VALUES(29,'sync.catalog','','sync','2027-01-11T09:05:01.695314+00:00',0,1,0,'2027-01-11T09:05:00.000000+00:00');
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
