const GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron " +
  "pi rho sigmaf sigma tau upsilon phi chi psi omega";

const SIGNS = "<- ← -> → ^ ↑ v ↓ larr ← rarr → uarr ↑ darr ↓ harr ↔ crarr ↵ lArr ⇐ rArr ⇒ " +
  "uArr ⇑ dArr ⇓ hArr ⇔ copy © times × forall ∀ exist ∃ part ∂ empty ∅ isin ∈ notin ∉ ni ∋ " +
  "prod ∏ product ∏ sum ∑ prop ∝ infin ∞ infinity ∞ ang ∠ and ∧ or ∨ cap ∩ cup ∪ int ∫ " +
  "integral ∫ there4 ∴ sim ∼ cong ≅ asymp ≈ ne ≠ equiv ≡ le ≤ <= ≤ ge ≥ >= ≥ sub ⊂ sup ⊃ " +
  "nsub ⊄ sube ⊆ supe ⊇ oplus ⊕ otimes ⊗ perp ⊥";

function listSymbols(): Map<string, string> {
  const symbols = new Map<string, string>();
  GREEK.split(" ").forEach((name, rank) => {
    const letter = String.fromCharCode("α".charCodeAt(0) + rank);
    symbols.set(name, letter);
    symbols.set(name[0].toUpperCase() + name.slice(1), letter.toUpperCase());
  });
  for (const [, name, sign] of SIGNS.matchAll(/(\S+) (\S+)/g)) symbols.set(name, sign);
  return symbols;
}

/** What each `S{name}` stands for. */
export const SYMBOLS: ReadonlyMap<string, string> = listSymbols();
