import { matches, unshadowed } from '../../core/dom.js';
import { selectAmong } from '../../core/tree.js';
import { fieldsIn, isField, type Field } from '../../fields/entries.js';

/** A mark is the field itself, or is around it or its label, or is a message beside it. */
function fieldMarkedBy(mark: Element, fields: Field[]): Field | undefined {
  const [inside] = fieldsIn([mark]);
  if (inside) return inside;
  const labelled = selectAmong<HTMLLabelElement>([mark], 'label')[0]?.control;
  if (labelled && isField(labelled)) return labelled;
  const parent = unshadowed(mark).parentElement;
  const siblings = parent ? fieldsIn([parent]) : [];
  if (siblings.length === 1) return siblings[0];
  return fields.find((field) => unshadowed(mark).compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING);
}

export function firstInvalidField(
  form: HTMLFormElement | undefined,
  nodes: Node[],
  invalid = '[aria-invalid=true]',
): Field | undefined {
  const area = form && selectAmong([form], invalid).length ? [form] : nodes;
  const fields = fieldsIn(area).filter((field) => !field.disabled);
  const marks = selectAmong(area, invalid);
  // Django lists the errors of the form as a whole first, and those point at no field.
  const specific = marks.filter((mark) => !matches(mark, '.nonfield'));
  const marked = (specific.length ? specific : marks).map((mark) => fieldMarkedBy(mark, fields));
  return fields.find((field) => marked.includes(field));
}
