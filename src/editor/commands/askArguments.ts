import type * as vscode from 'vscode';
import { planPreview } from '../../rewrite/describePlan';
import { sampleOf } from '../../rewrite/offers';
import { argumentFault } from '../../rewrite/parameters';
import { planRewrite } from '../../rewrite/plan';
import type { Arguments, Place, Question, Rewrite, RewriteOptions } from '../../rewrite/rewrite';
import { finish } from '../../values/work';
import { livePick, pickText } from './livePick';

interface AnswerItem extends vscode.QuickPickItem {
  readonly args: Arguments;
}

/** Asks a rewrite's question, showing beside each answer what it would write. The answer may still be a wrong one. */
export async function askArguments(
  rewrite: Rewrite,
  question: Question,
  places: readonly Place[],
  options: RewriteOptions,
): Promise<Arguments | undefined> {
  const sample = sampleOf(places);
  const item = (label: string, args: Arguments): AnswerItem => {
    const preview =
      argumentFault(rewrite, args, options) ?? planPreview(finish(planRewrite(sample, rewrite, args)));
    return { label: pickText(label), description: pickText(preview), args };
  };
  const picked = await livePick({
    title: rewrite.title,
    placeholder: question.prompt,
    itemsFor(input) {
      const typed = input.trim();
      const matching = question
        .suggestions(options)
        .filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
      const suggested = matching.map(({ label, args }) => item(label, args));
      const args =
        typed && !matching.some(({ label }) => label === typed) ? question.parse?.(typed) : undefined;
      // Half of a suggestion is not a mistake.
      const worthShowing = args && (suggested.length === 0 || !argumentFault(rewrite, args, options));
      return worthShowing ? [item(typed, args), ...suggested] : suggested;
    },
  });
  return picked?.item.args;
}
