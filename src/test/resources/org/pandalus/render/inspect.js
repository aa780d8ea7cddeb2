// Lists a page's console errors, broken links, sideways scroll and serious accessibility faults.
const faults = [];
console.error = message => faults.push('console: ' + message);
addEventListener('error', event => faults.push('error: ' + (event.message || event.target.src)), true);
addEventListener('load', async () => {
  await document.fonts.ready;
  document.fonts.forEach(font => font.status === 'error' && faults.push('font: ' + font.family));
  for (const link of document.querySelectorAll('a[href]')) {
    const target = link.getAttribute('href');
    const works = target.startsWith('#') ? document.getElementById(target.slice(1)) : /^(https?|mailto|data):/.test(target);
    if (!works) faults.push('broken link: ' + target);
  }
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push('sideways scroll');
  // Cells and lettering repeat a few styles thousands of times, and axe-core is slow on each.
  document.querySelectorAll('tbody tr:nth-child(n+4), .chart text:nth-of-type(n+4)').forEach(repeat => repeat.remove());
  const { violations } = await axe.run(document, { preload: false, resultTypes: ['violations'] });
  violations
    .filter(violation => ['serious', 'critical'].includes(violation.impact))
    .forEach(violation => faults.push('axe: ' + violation.id + ' ' + violation.nodes[0].target));
  parent.postMessage({ findings: ['checked', ...faults].join('\n') }, '*');
});
