// A small web app on a real port. One asserting helper is a test in one block, and prepares data in another.
import type { RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { quietly, runMe, suite, type TestContext } from 'rolecall';
import { HttpServer } from 'rolecall/roles';

function createApp(): RequestListener {
  const users: string[] = [];
  return async (request, response) => {
    if (request.method === 'POST') {
      const id = users.push(await text(request));
      response.writeHead(201, { location: `/users/${id}` }).end();
    } else {
      const user = users[Number(request.url?.replace('/users/', '')) - 1];
      response.writeHead(user === undefined ? 404 : 200).end(user);
    }
  };
}

async function addUser(t: TestContext, url: string, name: string): Promise<string> {
  const response = await fetch(`${url}/users`, { method: 'POST', body: name });
  t.equal(response.status, 201, 'created');
  t.match(response.headers.get('location'), /^\/users\/\d+$/, 'has an address');
  return url + response.headers.get('location');
}

const App = suite('the users app').with(HttpServer).has('handler', createApp, { scope: 'test' });

App.test('adds a user', ({ url }, t) => addUser(t, url, 'ada'));

App.test('shows a user', async ({ url }, t) => {
  const address = await quietly((quiet) => addUser(quiet, url, 'grace'));
  t.equal(await (await fetch(address)).text(), 'grace', 'the name');
});

App.test('starts with no users', async ({ url }, t) => {
  t.equal((await fetch(`${url}/users/1`)).status, 404, 'not found');
});

runMe(App);
