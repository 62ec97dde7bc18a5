import { sharedCatalogue } from '../support/catalogue';

const catalogue = sharedCatalogue(() => undefined);

test.each(['2147483648', '-2147483649'])('the whole number %s is refused for its size', async (year) => {
  const response = await fetch(`${catalogue.address}/search?format=csv&year_from=${year}`);
  expect([response.status, await response.text()]).toEqual([
    400,
    expect.stringContaining('It must be a whole number from -2147483648 to 2147483647.'),
  ]);
});
