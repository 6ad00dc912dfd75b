CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
INSERT INTO users (name) VALUES ('Red Fox'), ('Grey Heron'), ('Brown Hare'), ('Barn Owl'), ('Pine Marten');
