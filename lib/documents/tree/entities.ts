// HTML 4's names for Latin-1, Greek and common signs. Each run starts at its code point and goes
// up by one a name; "-" is a gap.
const COMMON_RUNS = `
  22 quot - - - amp apos
  3c lt - gt
  a0 nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  b0 deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  c0 Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute
  ce Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml
  dd Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml
  ec igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave
  fa uacute ucirc uuml yacute thorn yuml
  152 OElig oelig - - - - - - - - - - - - Scaron scaron
  391 Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho
  3a3 Sigma Tau Upsilon Phi Chi Psi Omega
  3b1 alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
  3c2 sigmaf sigma tau upsilon phi chi psi omega
  2002 ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm - - - ndash mdash - - - lsquo rsquo sbquo
  201c ldquo rdquo bdquo - dagger Dagger bull - - - hellip
  2030 permil - prime Prime - - - - - lsaquo rsaquo
  20ac euro
  2122 trade
  2190 larr uarr rarr darr harr
  2211 sum minus - - - - - - - radic - - prop infin
  2260 ne equiv - - le ge`;

// The rest of HTML 4's names.
const RARE_RUNS = `
  178 Yuml
  192 fnof
  2c6 circ
  2dc tilde
  3d1 thetasym upsih - - - piv
  203e oline - - - - - frasl
  2111 image - - - - - - weierp - - - real
  2135 alefsym
  21b5 crarr
  21d0 lArr uArr rArr dArr hArr
  2200 forall - part exist - empty - nabla isin notin - ni - - - prod - - - - - - - lowast
  2220 ang - - - - - - and or cap cup int - - - - - - - - there4 - - - - - - - sim
  2245 cong - - asymp
  2282 sub sup nsub - sube supe
  2295 oplus - otimes
  22a5 perp
  22c5 sdot
  2308 lceil rceil lfloor rfloor
  25ca loz
  2660 spades - - clubs - hearts diams
  27e8 lang rang`;

let common: Map<string, string> | undefined;
let rare: Map<string, string> | undefined;

function readRuns(runs: string): Map<string, string> {
  const characters = new Map<string, string>();
  for (const run of runs.trim().split("\n")) {
    const [first, ...names] = run.trim().split(" ");
    names.forEach((name, rank) => {
      if (name !== "-") characters.set(name, String.fromCodePoint(parseInt(first, 16) + rank));
    });
  }
  return characters;
}

/** The character that a name such as `copy` stands for, if it is Latin-1, Greek or a common sign. */
export function commonCharacter(name: string): string | undefined {
  return (common ??= readRuns(COMMON_RUNS)).get(name);
}

/** The character that any of HTML 4's names stands for. */
export function namedCharacter(name: string): string | undefined {
  return commonCharacter(name) ?? (rare ??= readRuns(RARE_RUNS)).get(name);
}
