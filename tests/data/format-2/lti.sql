PRAGMA application_id = 1098411124;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE contexts (
        platform INTEGER, deployment TEXT, context TEXT, title TEXT NOT NULL, allowed INTEGER NOT NULL,
        PRIMARY KEY (platform, deployment, context)
    );
INSERT INTO "contexts" VALUES(1,'1','course-1','Sample Course',1);
CREATE TABLE people (
        homework TEXT, issuer TEXT, user TEXT, student_id TEXT NOT NULL,
        PRIMARY KEY (homework, issuer, user)
    );
INSERT INTO "people" VALUES('0f','https://lms.example.edu','7','s1');
CREATE TABLE platforms (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        issuer TEXT NOT NULL,
        client_id TEXT NOT NULL,
        login_url TEXT NOT NULL,
        token_url TEXT NOT NULL,
        keys_url TEXT NOT NULL,
        deployments TEXT NOT NULL,
        origins TEXT NOT NULL,
        registered REAL NOT NULL,
        UNIQUE (issuer, client_id)
    );
INSERT INTO "platforms" VALUES(1,'https://lms.example.edu','client-1','https://lms.example.edu/login','https://lms.example.edu/token','https://lms.example.edu/keys','["1"]','["https://lms.example.edu"]',1780000000.0);
CREATE TABLE scores (
        id INTEGER PRIMARY KEY,
        homework TEXT NOT NULL,
        student_id TEXT NOT NULL,
        platform INTEGER NOT NULL,
        user TEXT NOT NULL,
        line_item TEXT NOT NULL,
        score TEXT,
        unsent INTEGER NOT NULL DEFAULT 0,
        announced TEXT,
        failures INTEGER NOT NULL DEFAULT 0,
        status INTEGER,
        error TEXT NOT NULL DEFAULT '',
        UNIQUE (platform, user, line_item)
    );
INSERT INTO "scores" VALUES(1,'0f','s1',1,'7','https://lms.example.edu/items/1','{"points": 7.5, "maximum": 10, "final": true, "submitted": "2031-05-14T12:00:00+00:00"}',1,NULL,0,NULL,'');
CREATE TABLE tool (private_key TEXT, public_key TEXT, owner_secret TEXT, invitation TEXT);
INSERT INTO "tool" VALUES('a private key, in PEM','its public key','sample','sample');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('platforms',1);
COMMIT;
