// Generated from docs/openapi.json by `npm run types`. Do not edit.

/**
 * A cell, as x, y and z. Y is up
 *
 * @minItems 3
 * @maxItems 3
 */
export type Position = [number, number, number];
/**
 * A text, a number, or an array of numbers. A number that JSON cannot hold is a string
 */
export type FieldValue = (number | string) | (number | string)[];
export type EditRequest = SetEdit | FillEdit | ReplaceEdit | CopyEdit | ExpectEdit;
export type Empty = unknown;

export interface ApplyEdits {
  edits: (CopyEdit | ExpectEdit | FillEdit | ReplaceEdit | SetEdit)[];
}
export interface CopyEdit {
  at: Position;
  from: Position;
  op: "copy";
  to: Position;
}
export interface ExpectEdit {
  block: string;
  op: "expect";
  pos: Position;
}
export interface FillEdit {
  block: string;
  from: Position;
  op: "fill";
  rotation?: number;
  state?: number;
  to: Position;
  userBits?: number;
  variant?: number;
}
export interface ReplaceEdit {
  block: string;
  from: Position;
  match: string;
  op: "replace";
  rotation?: number;
  state?: number;
  to: Position;
  userBits?: number;
  variant?: number;
}
export interface SetEdit {
  block: string;
  fields?: {
    [k: string]: FieldValue;
  };
  op: "set";
  pos: Position;
  rotation?: number;
  state?: number;
  userBits?: number;
  variant?: number;
}
export interface BlockInventoryView {
  layout: LayoutView;
  revision: number;
  slots: SlotView[];
}
export interface LayoutView {
  /**
   * Where it sits in the window
   */
  anchor: string;
  elements: ElementView[];
  height: number;
  name: string;
  width: number;
}
export interface ElementView {
  align?: "left" | "center" | "right";
  /**
   * Of a box or a label
   */
  color?: string;
  /**
   * Of a gauge
   */
  fills?: "right" | "up";
  /**
   * The tag that an item needs to be put into a slot
   */
  filter?: string;
  height: number;
  /**
   * A name for the route of images
   */
  image?: string;
  /**
   * Of a slot
   */
  index?: number;
  placing?: boolean;
  taking?: boolean;
  /**
   * Of a label or a button
   */
  text?: string;
  type: "box" | "slot" | "label" | "image" | "button" | "gauge";
  width: number;
  x: number;
  y: number;
}
export interface SlotView {
  count: number;
  /**
   * The stack's own values, such as the uses that it has left
   */
  data: {
    [k: string]: unknown;
  } | null;
  /**
   * core:empty in an empty slot
   */
  item: string;
}
export interface BlockTypeView {
  caption: string;
  /**
   * Its categories or tags
   */
  categories: string[];
  /**
   * Red, green and blue, 0 to 15
   */
  emission: number[];
  fields: {
    [k: string]: FieldView;
  };
  /**
   * Its other shapes and mountings, which are listed only when asked for by name
   */
  forms: string[];
  /**
   * Each is [x, y, z, width, height, depth], unturned
   */
  hitboxes: number[][];
  material: string;
  model: "block" | "none" | "X" | "aabb" | "custom";
  name: string;
  pack: string;
  /**
   * The author's, after inheritance
   */
  properties: {
    [k: string]: unknown;
  };
  /**
   * The name of the rotation profile
   */
  rotation: string;
  size: Position;
}
export interface FieldView {
  convertStrategy: "reset" | "clamp";
  length: number;
  type: string;
}
export interface BlockView {
  block: string;
  /**
   * Null before their first write
   */
  fields: {
    [k: string]: FieldValue;
  } | null;
  instance?: InstanceView;
  /**
   * Null for a block without one
   */
  inventory: SlotView[] | null;
  origin: Position;
  /**
   * True if none of the world's packs defines the block any more
   */
  placeholder: boolean;
  pos: Position;
  revision: number;
  rotation: number;
  state: number;
  userBits: number;
  variant: number;
}
export interface InstanceView {
  buildIntegrity: number;
  /**
   * The nearest of its classes with properties of its own
   */
  class: string;
  definitionId: DefinitionId;
  functional: boolean;
  /**
   * A whole number, written as a string
   */
  id: string;
  integrity: number;
  maxIntegrity: number;
  mountPoints: MountPointView[];
  properties: {
    [k: string]: unknown;
  };
  useObjects: UseObjectView[];
  working: boolean;
}
export interface DefinitionId {
  id: string;
  type: string;
}
export interface MountPointView {
  default: boolean;
  enabled: boolean;
  /**
   * @minItems 3
   * @maxItems 3
   */
  end: [number, number, number];
  normal: Position;
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number];
  /**
   * @minItems 3
   * @maxItems 3
   */
  start: [number, number, number];
}
export interface UseObjectView {
  index: number;
  name: string;
  primaryAction: number;
  secondaryAction: number;
  supportedActions: number;
}
export interface BodyPatch {
  crouching?: boolean;
  elasticity?: number;
  enabled?: boolean;
  gravityScale?: number;
  linearDamping?: number;
  mass?: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  size?: [number, number, number];
  type?: "static" | "kinematic" | "dynamic";
}
export interface BodyView {
  crouching: boolean;
  elasticity: number;
  enabled: boolean;
  gravityScale: number;
  grounded: boolean;
  linearDamping: number;
  mass: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  size: [number, number, number];
  type: "static" | "kinematic" | "dynamic";
}
export interface BonePatch {
  matrix?: number[];
  model?: string;
  visible?: boolean;
}
export interface BoneView {
  /**
   * Its pose, which applies after its offset from its parent
   */
  matrix: number[];
  model: string | null;
  name: string | null;
  /**
   * @minItems 3
   * @maxItems 3
   */
  offset: [number, number, number];
  /**
   * An index in the list of bones; null for the root
   */
  parent: number | null;
  visible: boolean;
}
/**
 * The cells between two corners, both included, in any order
 */
export interface Box {
  from: Position;
  to: Position;
}
export interface BoxView {
  /**
   * Indices into the palette; x runs fastest, then z, then y
   */
  cells: number[];
  from: Position;
  palette: PaletteEntry[];
  revision: number;
  to: Position;
}
export interface PaletteEntry {
  block: string;
  state: number;
}
export interface ByPlayer {
  /**
   * The id of a player whose reach and inventory apply
   */
  player?: number;
}
export interface CastRay {
  /**
   * @minItems 3
   * @maxItems 3
   */
  direction: [number, number, number];
  /**
   * Names of blocks that the ray passes through
   */
  filter?: string[];
  maxDistance: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  start: [number, number, number];
}
export interface ChangedCell {
  block: string;
  /**
   * Present if the cell's fields or inventory changed; null if they were dropped
   */
  fields?: {} | null;
  /**
   * Present if the cell's inventory changed; null if it was dropped
   */
  inventory?: SlotView[];
  pos: Position;
  state: number;
}
export interface CommandView {
  description: string;
  name: string;
  /**
   * Its name and parameters
   */
  scheme: string;
}
export interface ConstructionSettings {
  cellMetres: number;
  grid: string;
  grinderSpeedMultiplier: number;
  revision: number;
  welderSpeedMultiplier: number;
}
export interface EntityPatch {
  body?: BodyPatch;
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos?: [number, number, number];
  rotation?: number[];
  /**
   * @minItems 3
   * @maxItems 3
   */
  size?: [number, number, number];
  skeleton?: SkeletonPatch;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity?: [number, number, number];
}
export interface SkeletonPatch {
  bones?: {
    [k: string]: BonePatch;
  };
  /**
   * @minItems 3
   * @maxItems 3
   */
  color?: [number, number, number];
  name?: string;
  textures?: {
    [k: string]: string;
  };
  visible?: boolean;
}
export interface EntityTypeView {
  bodyType: "static" | "kinematic" | "dynamic";
  components: string[];
  /**
   * @minItems 3
   * @maxItems 3
   */
  hitbox: [number, number, number];
  name: string;
  skeleton: string;
  solid: boolean;
}
export interface EntityView {
  body: BodyView;
  components: string[];
  id: number;
  /**
   * The player whose body it is
   */
  player: number | null;
  /**
   * The centre of its body
   *
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number];
  revision: number;
  rotation: number[];
  /**
   * @minItems 3
   * @maxItems 3
   */
  size: [number, number, number];
  skeleton: SkeletonView;
  type: string;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity: [number, number, number];
}
export interface SkeletonView {
  bones: BoneView[];
  /**
   * @minItems 3
   * @maxItems 3
   */
  color: [number, number, number];
  name: string;
  textures: {
    [k: string]: string;
  };
  visible: boolean;
}
export interface EntityWritten {
  changed: number;
  id: number;
  revision: number;
}
export interface Heightmap {
  from: number[];
  /**
   * The y of the highest cell that is not air, or null where there is none; x runs fastest, then z
   */
  heights: (number | null)[];
  revision: number;
  to: number[];
}
export interface HistoryItem {
  actor: string;
  changed: number;
  from: Position;
  revision: number;
  time: string;
  to: Position;
}
export interface HistoryPage {
  items: HistoryItem[];
  next: string | null;
  /**
   * The oldest revision that the world still keeps
   */
  oldestRevision: number;
}
export interface Hit {
  block: string;
  distance: number;
  normal: Position;
  /**
   * @minItems 3
   * @maxItems 3
   */
  point: [number, number, number];
  pos: Position;
}
export interface HudView {
  permanent: LayoutView[];
  player: number;
  screen: ScreenView | null;
}
export interface ScreenView {
  block: Position | null;
  /**
   * How full each gauge of the layout is, from 0 to 1
   */
  gauges: number[];
  /**
   * Null for the player's own inventory alone
   */
  layout: LayoutView | null;
  /**
   * Whether to show the player's slots beside it
   */
  playerInventory: boolean;
  slots: SlotView[] | null;
}
export interface Icon {
  /**
   * The block to draw
   */
  block?: string;
  /**
   * A name for the route of images
   */
  image?: string;
}
export interface Identity {
  box: Box | null;
  name: string;
  role: "viewer" | "builder" | "admin" | null;
  worlds: string[] | null;
}
export interface Imported {
  /**
   * The bundled packs that the world is given for this file
   */
  addedPacks: string[];
  /**
   * How many of the file's cells are written
   */
  blocks: number;
  /**
   * How many cells changed; 0 for a dry run
   */
  changed: number;
  dryRun: boolean;
  format: "vox" | "schem";
  /**
   * 1 unless the file is animated
   */
  frames: number;
  /**
   * The lowest corner of what is written; null if nothing is
   */
  from: Position | null;
  /**
   * A sentence for each thing that was left out
   */
  notes: string[];
  /**
   * How many cells are kept as placeholders
   */
  placeholders: number;
  /**
   * The world's revision after the import
   */
  revision: number;
  size: Position;
  to: Position | null;
  /**
   * The names of those, the commonest first; up to 1,000
   */
  unmapped: Unmapped[];
}
export interface Unmapped {
  cells: number;
  name: string;
}
export interface InstancePatch {
  /**
   * Below the build integrity it is damage; above, it builds
   */
  integrity?: number;
  properties?: {
    [k: string]: unknown;
  };
}
export interface ItemTypeView {
  caption: string;
  description: string;
  icon: Icon | null;
  name: string;
  pack: string;
  placingBlock: string | null;
  stackSize: number;
  /**
   * How often one can be used; -1 for no limit
   */
  uses: number;
}
export interface ItemsMoved {
  changed: number;
  moved: number;
  revision: number;
  /**
   * Whether two stacks changed places
   */
  swapped: boolean;
}
export interface LogEntry {
  /**
   * How often this warning or error was logged
   */
  count: number;
  file: string | null;
  /**
   * Rises with each line
   */
  id: number;
  level: "info" | "warning" | "error";
  line: number | null;
  message: string;
  /**
   * Null if the line comes from no pack
   */
  pack: string | null;
  /**
   * When it was last logged
   */
  time: string;
  /**
   * The calls that led to an error
   */
  traceback: string | null;
}
export interface MoveItems {
  /**
   * Default: the whole stack
   */
  count?: number;
  from: Place;
  to: Place;
}
export interface Place {
  block?: Position;
  /**
   * True for the inventory in the player's open screen
   */
  screen?: boolean;
  /**
   * 'to' may leave it out, for wherever the items fit
   */
  slot?: number;
}
export interface NewSpeaker {
  channel?: "regular" | "ambient" | "music" | "ui";
  loop?: boolean;
  paused?: boolean;
  pitch?: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos?: [number, number, number];
  sound?: string;
  /**
   * In place of a sound: a file, as pack:path or as its path alone
   */
  stream?: string;
  time?: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity?: [number, number, number];
  volume?: number;
}
export interface NewToken {
  box?: Box;
  name: string;
  role: "viewer" | "builder" | "admin";
  worlds?: string[];
}
export interface NewWorld {
  /**
   * The name of a world to fork. Only name and visibility go with it
   */
  copyOf?: string;
  /**
   * empty, flat or terrain (the default)
   */
  generator?: string;
  /**
   * large (the default) or small
   */
  grid?: string;
  /**
   * The highest layer. Default: 255
   */
  maxY?: number;
  /**
   * The lowest layer. Default: 0
   */
  minY?: number;
  name: string;
  /**
   * Pack ids; their dependencies are added. Default: base
   */
  packs?: string[];
  /**
   * Default: random
   */
  seed?: number | string;
  /**
   * Default: private
   */
  visibility?: "public" | "private";
}
export interface OpenScreen {
  block?: Position;
}
export interface PackProblem {
  cause: string;
  file: string | null;
  line: number | null;
  pack: string;
  severity: string;
}
export interface PackSummary {
  blocks: number;
  creator: string;
  dependencies: string[];
  description: string;
  format: string;
  hash: string;
  id: string;
  optionalDependencies: string[];
  problems: PackProblem[];
  source: string;
  title: string;
  version: string;
}
export interface PageBlockTypeView {
  items: BlockTypeView[];
  next: string | null;
}
export interface PageBlockView {
  items: BlockView[];
  next: string | null;
}
export interface PageCommandView {
  items: CommandView[];
  next: string | null;
}
export interface PageEntityTypeView {
  items: EntityTypeView[];
  next: string | null;
}
export interface PageEntityView {
  items: EntityView[];
  next: string | null;
}
export interface PageItemTypeView {
  items: ItemTypeView[];
  next: string | null;
}
export interface PageLogEntry {
  items: LogEntry[];
  next: string | null;
}
export interface PagePackSummary {
  items: PackSummary[];
  next: string | null;
}
export interface PagePlayerView {
  items: PlayerView[];
  next: string | null;
}
export interface PlayerView {
  /**
   * Whether the caller may drive it
   */
  drivable: boolean;
  entity: number | null;
  /**
   * @minItems 3
   * @maxItems 3
   */
  eye: [number, number, number];
  flight: boolean;
  grounded: boolean;
  id: number;
  infiniteItems: boolean;
  instantDestruction: boolean;
  inventory: SlotView[];
  inventoryId: number;
  loadingChunks: boolean;
  /**
   * Yaw and pitch, in degrees
   *
   * @minItems 2
   * @maxItems 2
   */
  look: [number, number];
  name: string;
  noclip: boolean;
  /**
   * The centre of its body
   *
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number];
  present: boolean;
  reach: number;
  revision: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  size: [number, number, number];
  slot: number;
  sneaking: boolean;
  /**
   * @minItems 3
   * @maxItems 3
   */
  spawnPoint: [number, number, number];
  suspended: boolean;
  target: TargetView | null;
  targetBlock: TargetBlockView | null;
  targetUseObject: UseObjectView | null;
  teleports: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity: [number, number, number];
}
export interface TargetView {
  block?: string;
  entity?: number;
  normal: Position;
  /**
   * @minItems 3
   * @maxItems 3
   */
  point: [number, number, number];
  pos?: Position;
}
export interface TargetBlockView {
  block: string;
  instance: InstanceView | null;
  origin: Position;
  pos: Position;
}
export interface PageSound {
  items: Sound[];
  next: string | null;
}
export interface Sound {
  sound: string;
  variants: SoundVariant[];
}
export interface SoundVariant {
  duration: number;
  file: string;
  stereo: boolean;
  url: string;
}
export interface PageSpeaker {
  items: Speaker[];
  next: string | null;
}
export interface Speaker {
  channel: string;
  /**
   * In seconds; 0 if it is unknown
   */
  duration: number;
  /**
   * The file that plays, as pack:path
   */
  file: string;
  id: number;
  loop: boolean;
  paused: boolean;
  pitch: number;
  /**
   * The player whose step or action made the sound
   */
  player: number | null;
  /**
   * Whether its clock runs: neither it nor its channel is paused
   */
  playing: boolean;
  /**
   * Null for a sound without a place
   *
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number] | null;
  sound?: string;
  /**
   * Clients do not position a stereo file
   */
  stereo: boolean;
  stream?: string;
  /**
   * Seconds into the file
   */
  time: number;
  /**
   * The file's address, relative to the service's root
   */
  url: string;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity: [number, number, number];
  volume: number;
}
export interface PageToken {
  items: Token[];
  next: string | null;
}
export interface Token {
  box: Box | null;
  created: string;
  id: number;
  name: string;
  role: "viewer" | "builder" | "admin";
  token?: string;
  worlds: string[] | null;
}
export interface PageUnknownBlock {
  items: UnknownBlock[];
  next: string | null;
}
export interface UnknownBlock {
  block: string;
  count: number;
}
export interface PageWorldView {
  items: WorldView[];
  next: string | null;
}
export interface WorldView {
  created: string;
  generator: string;
  grid: string;
  keepLoaded: Box[];
  maxY: number;
  minY: number;
  name: string;
  /**
   * Only in the reply to a fork or an import: what was installed, or left out
   */
  notes?: string[];
  /**
   * Packs that it runs in the version that was imported with it, not the server's
   */
  ownPacks: string[];
  packs: string[];
  paused: boolean;
  revision: number;
  seed: number | string;
  spawn?: Position;
  visibility: "public" | "private";
}
export interface Patched {
  changed: number;
  instance: InstanceView;
  revision: number;
}
export interface PlaceBlock {
  block: string;
  face?: Position;
  /**
   * The id of a player whose reach and inventory apply
   */
  player?: number;
  /**
   * Default: as a player's click on 'face' would turn it
   */
  rotation?: number;
}
export interface PlayerActed {
  cells: ChangedCell[];
  changed: number;
  reason?: string;
  remaining?: number;
  result: "none" | "handled" | "placed" | "breaking" | "broken" | "picked";
  revision: number;
  /**
   * While breaking: the whole time that the block takes
   */
  seconds?: number;
  target: TargetView | null;
}
export interface PlayerBreak {
  /**
   * @minItems 2
   * @maxItems 2
   */
  look?: [number, number];
  /**
   * @minItems 3
   * @maxItems 3
   */
  lookAt?: [number, number, number];
  slot?: number;
  sneaking?: boolean;
  /**
   * Drops the progress, and hits nothing
   */
  stop?: boolean;
}
export interface PlayerClick {
  /**
   * @minItems 2
   * @maxItems 2
   */
  look?: [number, number];
  /**
   * @minItems 3
   * @maxItems 3
   */
  lookAt?: [number, number, number];
  slot?: number;
  sneaking?: boolean;
}
export interface PlayerMove {
  /**
   * @minItems 2
   * @maxItems 2
   */
  look?: [number, number];
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos?: [number, number, number];
  slot?: number;
  sneaking?: boolean;
  /**
   * The count that the driver last heard
   */
  teleports?: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity?: [number, number, number];
}
export interface PlayerMoved {
  /**
   * Whether the player is elsewhere than was asked
   */
  corrected: boolean;
  grounded: boolean;
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number];
  teleports: number;
}
export interface PlayerPick {
  /**
   * In place of the target's item
   */
  item?: string;
  /**
   * @minItems 2
   * @maxItems 2
   */
  look?: [number, number];
  /**
   * @minItems 3
   * @maxItems 3
   */
  lookAt?: [number, number, number];
  slot?: number;
  sneaking?: boolean;
}
export interface PlayerSettings {
  flight?: boolean;
  infiniteItems?: boolean;
  instantDestruction?: boolean;
  loadingChunks?: boolean;
  /**
   * Yaw and pitch, in degrees
   *
   * @minItems 2
   * @maxItems 2
   */
  look?: [number, number];
  /**
   * A new player needs one
   */
  name?: string;
  noclip?: boolean;
  /**
   * The centre of its body
   *
   * @minItems 3
   * @maxItems 3
   */
  pos?: [number, number, number];
  reach?: number;
  slot?: number;
  sneaking?: boolean;
  /**
   * @minItems 3
   * @maxItems 3
   */
  spawnPoint?: [number, number, number];
  suspended?: boolean;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity?: [number, number, number];
}
/**
 * An error, as RFC 9457 lays it out. Some codes add further members.
 */
export interface Problem {
  code:
    | "malformed"
    | "unauthenticated"
    | "forbidden"
    | "outside-box"
    | "foreign-origin"
    | "not-found"
    | "world-not-found"
    | "method-not-allowed"
    | "not-acceptable"
    | "request-timeout"
    | "conflict"
    | "world-exists"
    | "expectation-failed"
    | "limit-exceeded"
    | "unsupported-media-type"
    | "range-not-satisfiable"
    | "invalid-value"
    | "unknown-block"
    | "unknown-item"
    | "unknown-entity"
    | "unknown-sound"
    | "unknown-field"
    | "field-value"
    | "unknown-pack"
    | "pack-invalid"
    | "archive-invalid"
    | "unknown-generator"
    | "unsupported-file"
    | "damaged-file"
    | "out-of-bounds"
    | "not-possible"
    | "revision-unknown"
    | "revision-gone"
    | "idempotency-key-reused"
    | "script-error"
    | "damaged-data"
    | "rate-limited"
    | "internal"
    | "unavailable"
    | "overloaded";
  /**
   * Names the value at fault, and the mend
   */
  detail: string;
  /**
   * With revision-gone: the oldest that is kept
   */
  oldestRevision?: number;
  /**
   * With script-error: what was printed before
   */
  output?: string;
  /**
   * With 429 and 503: the seconds to wait
   */
  retryAfter?: number;
  status: number;
  title: string;
  /**
   * With script-error: the calls that led to it
   */
  traceback?: string;
  type: string;
  [k: string]: unknown;
}
export interface RayResult {
  hit: Hit | null;
  revision: number;
}
export interface ReplaceUnknown {
  block: string;
  /**
   * A block that no pack of the world defines any more
   */
  match: string;
  state?: number;
}
export interface RollBack {
  /**
   * Only the change sets of this actor: a token's name, or a word such as tick
   */
  actor?: string;
  /**
   * Only the change sets after this time
   */
  after?: string;
  /**
   * Only the change sets before this time
   */
  before?: string;
  /**
   * If true, the reply is a preview, and nothing changes
   */
  dryRun?: boolean;
  from?: Position;
  /**
   * The one change set to undo. Without it, 'since' or 'after' is needed
   */
  revision?: number;
  /**
   * Only the change sets after this revision
   */
  since?: number;
  to?: Position;
  /**
   * Only the change sets up to this revision
   */
  until?: number;
}
export interface RolledBack {
  /**
   * How many change sets were selected
   */
  changeSets: number;
  /**
   * How many cells are restored
   */
  changed: number;
  dryRun: boolean;
  /**
   * With 'to': the box around the restored cells. Null if there are none
   */
  from: Position | null;
  /**
   * In how many of the restored cells the items change
   */
  inventories: number;
  /**
   * The world's revision after the call
   */
  revision: number;
  /**
   * How many cells are left alone, because they have changed since or an extended block would be cut
   */
  skipped: number;
  to: Position | null;
}
export interface RunCommand {
  area?: Box;
  command: string;
}
export interface RunLua {
  area?: Box;
  code: string;
}
export interface ScriptReply {
  /**
   * How many cells changed
   */
  changed: number;
  /**
   * What was printed or logged meanwhile
   */
  output: string;
  /**
   * The first value that it returned
   */
  result: {
    [k: string]: unknown;
  };
  /**
   * The world's revision afterwards
   */
  revision: number;
}
export interface SetBlock {
  block: string;
  fields?: {
    [k: string]: FieldValue;
  };
  rotation?: number;
  /**
   * The whole 16-bit state. Default: 0
   */
  state?: number;
  userBits?: number;
  variant?: number;
}
export interface SetSlots {
  slots: SlotEdit[];
}
export interface SlotEdit {
  /**
   * Up to the item's stack size. Default: 1
   */
  count?: number;
  data?: {
    [k: string]: unknown;
  };
  /**
   * core:empty empties the slot
   */
  item: string;
  slot: number;
}
export interface SignIn {
  code?: string;
  token?: string;
}
export interface SlotsWritten {
  changed: number;
  revision: number;
  slots: SlotView[];
}
export interface SpawnEntity {
  /**
   * The ARGS of the component pack:name, under pack__name
   */
  args?: {
    [k: string]: unknown;
  };
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number];
  type: string;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity?: [number, number, number];
}
export interface SpeakerPatch {
  loop?: boolean;
  paused?: boolean;
  pitch?: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  pos?: [number, number, number];
  time?: number;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity?: [number, number, number];
  volume?: number;
}
export interface SpeakerWritten {
  changed: number;
  channel: string;
  /**
   * In seconds; 0 if it is unknown
   */
  duration: number;
  /**
   * The file that plays, as pack:path
   */
  file: string;
  id: number;
  loop: boolean;
  paused: boolean;
  pitch: number;
  /**
   * The player whose step or action made the sound
   */
  player: number | null;
  /**
   * Whether its clock runs: neither it nor its channel is paused
   */
  playing: boolean;
  /**
   * Null for a sound without a place
   *
   * @minItems 3
   * @maxItems 3
   */
  pos: [number, number, number] | null;
  revision: number;
  sound?: string;
  /**
   * Clients do not position a stereo file
   */
  stereo: boolean;
  stream?: string;
  /**
   * Seconds into the file
   */
  time: number;
  /**
   * The file's address, relative to the service's root
   */
  url: string;
  /**
   * @minItems 3
   * @maxItems 3
   */
  velocity: [number, number, number];
  volume: number;
}
export interface SpeedPatch {
  /**
   * 0.5 to 5
   */
  grinderSpeedMultiplier?: number;
  /**
   * 0.5 to 5
   */
  welderSpeedMultiplier?: number;
}
export interface ToolHits {
  /**
   * Default: 1
   */
  hits?: number;
  /**
   * The id of a player, to whom the tool's reach and cooldown apply
   */
  player?: number;
  /**
   * Welder or AngleGrinder (the defaults), or either with a tier from 2 to 4
   */
  tool?: string;
}
export interface UseBlock {
  /**
   * 1 manipulates, 2 opens the terminal, 4 the inventory. Default: the object's primary action
   */
  action?: number;
  /**
   * Of the use object. Default: 0
   */
  index?: number;
}
export interface Used {
  action: number;
  changed: number;
  instance: InstanceView;
  revision: number;
}
export interface Worked {
  /**
   * The seconds of work in one hit
   */
  amount: number;
  changed: number;
  /**
   * How many hits did work
   */
  hits: number;
  /**
   * Null if the block was ground away
   */
  instance: InstanceView | null;
  integrity: number;
  revision: number;
}
export interface WorldPatch {
  /**
   * Boxes that stay in memory and always tick
   */
  keepLoaded?: Box[];
  /**
   * Those of the versions that came with an imported world that it goes on running
   */
  ownPacks?: string[];
  /**
   * Replaces the list of packs, with no restart
   */
  packs?: string[];
  /**
   * Stops ticks; edits still work
   */
  paused?: boolean;
  visibility?: "public" | "private";
}
export interface Written {
  /**
   * Up to 1,000 of the changed cells. Batches leave it out
   */
  cells?: ChangedCell[];
  /**
   * How many cells changed, side effects included
   */
  changed: number;
  /**
   * For an interaction: whether a script took it
   */
  handled?: boolean;
  /**
   * For a player who needs time to break the block: the seconds until a repeat breaks it
   */
  remaining?: number;
  /**
   * The world's revision after the write
   */
  revision: number;
}
