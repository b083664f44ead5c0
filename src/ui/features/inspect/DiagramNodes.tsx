import { shorten } from '../../../text/source';
import { counted, grouped } from '../../../text/words';
import type { Diagram } from '../../../views/diagram';
import { useAppearance } from '../../foundations/appearance';

type Nodes = NonNullable<Diagram['nodes']>;

interface LevelsProps {
  readonly diagram: Diagram;
  /** Of the columns, in the diagram's order. */
  readonly names: readonly string[];
}

const ROW = 40;
const GAP = 36;
const RADIUS = 8;
const LEFT = 104;
const TOP = 20;
/** Ids below this are the leaves. */
const ROOT = 2;

function levelName(level: number, { diagram: { bits, path }, names }: LevelsProps): string {
  return `${shorten(names[Math.floor(level / bits)], 6)}[${(level % bits) + 1}]${path ? ` = ${path.bits[level]}` : ''}`;
}

/** The ids on each level from left to right, in the order in which a walk that takes 0 first comes to them. */
function arrange(nodes: Nodes, depth: number): number[][] {
  const rows = Array.from({ length: depth }, (): number[] => []);
  const visit = (id: number): void => {
    if (id < ROOT || rows[nodes[id - ROOT].level].includes(id)) return;
    const { level, low, high } = nodes[id - ROOT];
    rows[level].push(id);
    [low, high].forEach(visit);
  };
  if (nodes.length > 0) visit(ROOT);
  return rows;
}

/** The ids along the tuple's path, down to a leaf. */
function follow(nodes: Nodes, { path, isEmpty }: Diagram): number[] {
  if (!path) return [];
  const ids = [nodes.length > 0 ? ROOT : Number(!isEmpty)];
  for (const id of ids) {
    if (id < ROOT) break;
    const { level, low, high } = nodes[id - ROOT];
    ids.push(path.bits[level] ? high : low);
  }
  return ids;
}

export function DiagramNodes({
  nodes,
  withZero,
  ...props
}: LevelsProps & { readonly nodes: Nodes; readonly withZero: boolean }) {
  const { diagram } = props;
  const scale = useAppearance((appearance) => appearance.scale);
  const lit = follow(nodes, diagram);
  const leaves = [0, 1].filter((leaf) =>
    nodes.length > 0 ? leaf === 1 || withZero || lit.includes(0) : leaf === Number(!diagram.isEmpty),
  );
  const rows = [...arrange(nodes, diagram.levels.length), leaves];
  const breadth = Math.max(5, ...rows.map(({ length }) => length)) * GAP * 1.3;
  const places = new Map(
    rows.flatMap((ids, level) =>
      ids.map(
        (id, i) => [id, { x: LEFT + (breadth * (i + 0.5)) / ids.length, y: TOP + level * ROW }] as const,
      ),
    ),
  );
  const width = LEFT + breadth + 12;
  const height = 2 * TOP + (rows.length - 1) * ROW;

  const edge = (id: number, target: number, bit: number) => {
    const from = places.get(id);
    const to = places.get(target);
    const taken = lit.includes(id) && diagram.path?.bits[nodes[id - ROOT].level] === bit;
    if (!from || !to || (target === 0 && !withZero && !taken)) return null;
    // An edge that skips levels swings out, to keep clear of the nodes on them.
    const side = bit ? GAP : -GAP;
    const swing = to.y - from.y > ROW ? side : 0;
    const curve = `M${from.x} ${from.y}Q${(from.x + to.x) / 2 + swing} ${(from.y + to.y) / 2} ${to.x} ${to.y}`;
    return (
      <path key={`${id} ${bit}`} d={curve} className={`${bit ? 'one' : 'zero'} ${taken ? 'lit' : ''}`} />
    );
  };

  return (
    <svg
      role="img"
      aria-label={`BDD with ${counted(nodes.length, 'node')}`}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: width * scale * 1.2, minWidth: width * 0.6 }}
    >
      {diagram.levels.map((_, level) => (
        <g key={level} transform={`translate(0 ${TOP + level * ROW})`}>
          {Math.floor(level / diagram.bits) % 2 === 0 && (
            <rect className="band" y={-ROW / 2} width={width} height={ROW} />
          )}
          <text x={8} dy="0.35em">
            {levelName(level, props)}
          </text>
        </g>
      ))}
      {nodes.flatMap(({ low, high }, i) => [edge(i + ROOT, low, 0), edge(i + ROOT, high, 1)])}
      {[...places].map(([id, { x, y }]) => (
        <g key={id} transform={`translate(${x} ${y})`} className={`node ${lit.includes(id) ? 'lit' : ''}`}>
          {id >= ROOT ? (
            <circle r={RADIUS} />
          ) : (
            <>
              <rect x={-11} y={-11} width={22} height={22} rx={3} />
              <text dy="0.35em">{id}</text>
            </>
          )}
        </g>
      ))}
    </svg>
  );
}

export function DiagramLevels(props: LevelsProps) {
  const { levels } = props.diagram;
  const most = Math.max(1, ...levels);
  return (
    <table className="levels">
      <caption className="section-title">Nodes per level</caption>
      <tbody>
        {levels.map((count, level) => (
          <tr key={level}>
            <th scope="row">{levelName(level, props)}</th>
            <td>{grouped(count)}</td>
            <td>
              <div style={{ width: `${(100 * count) / most}%` }} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
