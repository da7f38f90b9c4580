import type { CodeKind, Feature, Scanned } from '../../3-slots/feature.ts';

interface Choice {
  kind: CodeKind;
  code: Scanned;
}

/** The codes that a feature knows (A6). Of those that open together, the first stands for all. */
export function choicesAmong(texts: string[], features: Feature[]): Choice[] {
  const choices: Choice[] = [];

  for (const text of texts) {
    const kind = kindOf(text, features);
    const first = choices.find((choice) => choice.kind === kind);

    if (first?.kind.opensTogether) first.code.texts.push(text);
    else if (kind) choices.push({ kind, code: { text, texts: [text] } });
  }

  return choices;
}

function kindOf(text: string, features: Feature[]): CodeKind | undefined {
  return features.find(({ codeKind }) => codeKind?.recognises(text))?.codeKind;
}
