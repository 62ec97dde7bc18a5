import { sharedCatalogue } from '../../test/support/catalogue';
import { pressmark, ROOT } from '../../test/support/command';

const catalogue = sharedCatalogue(() => undefined);

test('the example client passes the type checker, and runs twice', async () => {
  const settings = { PRESSMARK_URL: catalogue.address, PRESSMARK_TOKEN: (await catalogue.editor()).token };
  const run = () => pressmark(['run', '--silent', 'example'], settings, { command: ['npm'], cwd: ROOT });
  const works = 'The Time Machine\nLa Guerre des mondes\nNOVEL: 2\n';
  expect(await run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`5 created, 0 updated, 0 unchanged\n${works}`),
  });
  expect(await run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`0 created, 0 updated, 5 unchanged\n${works}`),
  });
});
