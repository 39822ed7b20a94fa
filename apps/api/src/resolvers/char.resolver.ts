import { studyChar } from '@charline/evaluation';
import { type CharStudyInput, charStudySchema, describeField } from '@charline/project';
import { ArgsType, Field, Query, Resolver } from '@nestjs/graphql';
import { ArgsOf } from '../types/declare';
import { FileData } from '../types/file-data';
import { inputType } from '../types/inputs';
import { CharStudyType } from '../types/results';
import { UnitsArgs } from './project-source';

const CharStudyInputType = inputType(charStudySchema);

@ArgsType()
class CharArgs extends UnitsArgs {
  @Field(() => CharStudyInputType, { nullable: true })
  study?: CharStudyInput;
}

@Resolver()
export class CharResolver {
  @Query(() => CharStudyType, {
    description: 'Char depth and temperature by the published models, for research.',
  })
  char(@ArgsOf(CharArgs) { study = {}, units }: CharArgs) {
    return studyChar(study, { units });
  }

  @Query(() => FileData, {
    description: 'The fields of a char study, as projectFields gives those of a project.',
  })
  charFields() {
    return describeField('study', charStudySchema);
  }
}
