// What is known of base classes from outside the given source, whose definitions can't be read.

/** Bases that bring no members of their own. */
const EMPTY = /^(?:typing(?:_extensions)?\.(?:Generic|Protocol)|abc\.ABC)$/;
/** Interfaces and mixins, which leave the constructor to the other bases. */
const WITHOUT_CONSTRUCTOR =
  /^(?:abc|collections\.abc|numbers|typing(?:_extensions)?)\.|^contextlib\.Abstract|Mix[Ii]n$/;

const SEQUENCE = "count index";
const SET =
  "copy difference intersection isdisjoint issubset issuperset symmetric_difference union";
const BUILTIN_METHODS = new Map(
  Object.entries({
    dict: "clear copy fromkeys get items keys pop popitem setdefault update values",
    list: `${SEQUENCE} append clear copy extend insert pop remove reverse sort`,
    tuple: SEQUENCE,
    set: `${SET} add clear discard pop remove update`,
    frozenset: SET,
    str:
      `${SEQUENCE} encode endswith find format join lower replace split startswith strip title upper`,
  }).map(([name, methods]) => [name, new Set(methods.split(" "))]),
);

/** Whether a base may have members that can't be seen. */
export function mayHaveMembers(base: string): boolean {
  return !EMPTY.test(base);
}

/** Whether a base is known to define a member, and so hides that of any class after it. */
export function outsideBaseDefines(base: string, member: string): boolean {
  if (member === "__init__" || member === "__new__") {
    return !WITHOUT_CONSTRUCTOR.test(base) || /^typing\.(?:Dict|List|Set|Tuple)$/.test(base);
  }
  return BUILTIN_METHODS.get(base)?.has(member) ?? false;
}

/** The ancestors in which Python would look for a member, up to one from outside that defines it. */
export function searchedFor<Class>(
  member: string,
  ancestors: readonly (Class | string)[],
): Class[] {
  const searched: Class[] = [];
  for (const ancestor of ancestors) {
    if (typeof ancestor !== "string") searched.push(ancestor);
    else if (outsideBaseDefines(ancestor, member)) break;
  }
  return searched;
}
