import { listRules } from '@charline/evaluation';
import { many, part } from '@charline/result/shape/notes';
import { ArgsType, Field, Query, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import { ArgsOf } from '../types/declare';
import { outputType } from '../types/outputs';

const RuleType = outputType(
  part('Rule', 'One of the rules that decide requirements and routes.', {
    name: z.string().describe('What the rule field of a note or a finding refers to.'),
    stage: z.string().describe('The question that it helps to answer; a folder of rules/.'),
    file: z.string(),
    title: z.string().describe('Of its file.'),
    type: z.string().describe('The kind of outcome.'),
    citation: z.string(),
    message: z.string().describe('A name in braces stands for the value of a fact.'),
    editions: many(z.string()),
    unconfirmed: many(z.string()).describe('The editions for which it was not checked against a source.'),
    facts: many(z.string()).describe('The facts that it reads.'),
    when: many(z.string()).describe('Its conditions in words, all of which must hold.'),
    terms: many(
      part('RuleTerm', 'A fact as the conditions name it.', { fact: z.string(), meaning: z.string() }),
    ),
  }),
);

@ArgsType()
class RulesArgs {
  @Field(() => String, { nullable: true, description: 'Only the rules of this stage.' })
  stage?: string;
}

@Resolver()
export class RulesResolver {
  private readonly all = listRules();

  @Query(() => [RuleType], { description: 'Every rule, with its citation.' })
  rules(@ArgsOf(RulesArgs) { stage }: RulesArgs) {
    return this.all.filter((rule) => stage === undefined || rule.stage === stage);
  }
}
