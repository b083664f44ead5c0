import AxeBuilder from '@axe-core/playwright';

/**
 * What axe finds wrong with the page, as a line for each of the first elements that break a rule.
 *
 * By default axe opens a second page for each audit, to merge the findings of frames, and describes every element that
 * passes. The playground has no frames, and only the violations are read.
 */
export async function violations(page) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  return (await axe.analyze()).violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
  );
}
