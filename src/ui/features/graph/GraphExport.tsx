import { ClipboardCopy } from 'lucide-react';
import type { RefObject } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import type { ExportFormat } from '../../../views/export';
import type { Picture } from '../../../views/graph/picture';
import type { GraphSettings } from '../../../views/settings';
import { useAppearance } from '../../foundations/appearance';
import { paletteFor } from '../../foundations/palette';
import { download } from '../../foundations/widgets/download';
import { MenuItem, MenuSection } from '../../foundations/widgets/Menu';
import { views } from '../../state/workers/questions';
import { ExportMenu } from '../parts/ExportMenu';
import { saveTuples } from '../parts/save-tuples';
import type { GraphCanvas } from './canvas';
import { toDot } from './dot';
import { toSvg } from './svg';

/** In pixels, of the longer side. */
const PNG_SIZE = 3000;

interface GraphExportProps {
  readonly relation: RelationInfo;
  readonly settings: GraphSettings;
  /** Undefined until the picture for these settings is there. */
  readonly picture: Picture | undefined;
  readonly canvas: RefObject<GraphCanvas | undefined>;
}

export function GraphExport({ relation, settings, picture, canvas }: GraphExportProps) {
  const background = paletteFor(useAppearance((state) => state.dark)).surface;

  async function saveSvg(): Promise<void> {
    const cy = await canvas.current?.whenDrawn();
    if (cy) download('graph.svg', toSvg(cy, background), 'image/svg+xml');
  }

  async function savePng(): Promise<void> {
    const cy = await canvas.current?.whenDrawn();
    const png = cy?.png({
      output: 'blob',
      full: true,
      maxWidth: PNG_SIZE,
      maxHeight: PNG_SIZE,
      bg: background,
    });
    if (png) download('graph.png', png, 'image/png');
  }

  const saveDrawn = (format: ExportFormat) => (): void =>
    saveTuples(views.exportDrawn(relation, format, settings), format);

  return (
    <ExportMenu relation={relation}>
      {picture && (
        <>
          <MenuSection title="The picture" />
          <MenuItem onSelect={() => void saveSvg()}>SVG</MenuItem>
          <MenuItem onSelect={() => void savePng()}>PNG</MenuItem>
          <MenuItem onSelect={() => download('graph.dot', toDot(picture))}>DOT of the picture</MenuItem>
          <MenuSection title={drawnTuplesTitle(picture)} />
          <MenuItem onSelect={saveDrawn('rsf')}>RSF of the drawn part</MenuItem>
          <MenuItem onSelect={saveDrawn('csv')}>CSV of the drawn part</MenuItem>
          <MenuItem icon={ClipboardCopy} onSelect={saveDrawn('markdown')}>
            Copy the drawn part as Markdown
          </MenuItem>
        </>
      )}
    </ExportMenu>
  );
}

function drawnTuplesTitle({ layers: [chosen, ...overlays] }: Picture): string {
  const title = `The tuples behind the drawn ${chosen.unary ? 'nodes' : 'edges'}`;
  return overlays.some(({ isEmpty }) => !isEmpty) ? `${title}, without overlays` : title;
}
