// A table made in setup and dropped in teardown, with assertions in both.
import { runMe, suite } from 'rolecall';
import initSqlJs, { type Database } from 'sql.js';

const column = (db: Database, sql: string) => db.exec(sql)[0]?.values.flat() ?? [];

const Pets = suite('SQLite').has('db', async () => new (await initSqlJs()).Database(), {
  eager: true,
  dispose: (db) => db.close(),
});

Pets.before('setup', ({ db }, t) => {
  db.run('CREATE TABLE pets (name TEXT PRIMARY KEY)');
  t.deepEqual(column(db, "SELECT name FROM sqlite_master WHERE type = 'table'"), ['pets'], 'table made');
});

Pets.after('teardown', ({ db }, t) => {
  db.run('DROP TABLE pets');
  t.deepEqual(column(db, 'SELECT name FROM sqlite_master'), [], 'table dropped');
});

Pets.around('eachTest', async ({ db }, t, run) => {
  db.run('BEGIN');
  await run();
  db.run('ROLLBACK');
});

Pets.test('reads back a row', ({ db }, t) => {
  db.run('INSERT INTO pets VALUES (?)', ['Rex']);
  t.deepEqual(column(db, 'SELECT name FROM pets'), ['Rex'], 'one pet');
});

Pets.test('refuses a second row with one key', ({ db }, t) => {
  db.run('INSERT INTO pets VALUES (?)', ['Rex']);
  t.throws(() => db.run('INSERT INTO pets VALUES (?)', ['Rex']), /UNIQUE/, 'constraint');
});

runMe(Pets);
