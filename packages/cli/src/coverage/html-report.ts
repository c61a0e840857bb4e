import type { ReportNode } from 'istanbul-lib-report';
import reports from 'istanbul-reports';

interface LinkMapper {
  relativePath(from: ReportNode | string, to: ReportNode | string): string;
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);

/** Istanbul's report, mended where it would take a file's name for HTML or for a URL. */
export function htmlReport(): ReturnType<typeof reports.create> {
  const { linkMapper: usual } = reports.create('html') as unknown as { linkMapper: LinkMapper };
  const linkMapper: LinkMapper = {
    ...usual,
    relativePath: (from, to) => usual.relativePath(from, to).split('/').map(encodeURIComponent).join('/'),
  };
  const getBreadcrumbHtml = (node: ReportNode): string => {
    const links: string[] = [];
    for (let up = node.getParent() as ReportNode | null; up; up = up.getParent() as ReportNode | null) {
      const [href, name] = [linkMapper.relativePath(node, up), up.getRelativeName() || 'All files'];
      links.unshift(`<a href="${href}">${escaped(name)}</a>`);
    }
    return links.length > 0 ? `${links.join(' / ')} ${escaped(node.getRelativeName())}` : 'All files';
  };
  return Object.assign(reports.create('html'), { linkMapper, getBreadcrumbHtml });
}
