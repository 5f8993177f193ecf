/** The installed Firefox, headless, which Playwright cannot drive. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/** Its own requests are turned off, and any that remain end at the test's server, as their proxy. */
const preferences = (port) => ({
  'network.proxy.type': 1,
  ...Object.fromEntries(
    ['http', 'ssl'].flatMap((scheme) => [
      [`network.proxy.${scheme}`, '127.0.0.1'],
      [`network.proxy.${scheme}_port`, port],
    ]),
  ),
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
});

/** Runs a module on a page, and returns the text that it posts to /answer. `profile` is an empty folder. */
export async function runInFirefox(script, profile) {
  const files = {
    '/': ['text/html', '<!doctype html><script type="module" src="script.js"></script>'],
    '/script.js': ['text/javascript', script],
  };
  const server = createServer(async (request, response) => {
    if (request.url === '/answer') server.emit('answer', await text(request));
    const [type, body] = files[request.url] ?? ['text/plain', ''];
    response.writeHead(body ? 200 : 404, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const lines = Object.entries(preferences(port)).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));

  const args = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${port}/`];
  const env = { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' };
  const firefox = spawn(process.env.FIREFOX || 'firefox-esr', args, { env, stdio: 'ignore', timeout: 100_000 });
  const ended = once(firefox, 'exit');
  try {
    const silence = ended.then(() => Promise.reject(new Error('Firefox ended without an answer')));
    const [answer] = await Promise.race([once(server, 'answer'), silence]);
    return answer;
  } finally {
    firefox.kill();
    server.close();
    await ended;
  }
}
