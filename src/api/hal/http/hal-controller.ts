import {
  applyDecorators,
  Controller,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
import { HalInterceptor } from './hal.interceptor.js';
import { InputPipe } from './input.pipe.js';

/** A controller whose inputs are checked, and whose resources are rendered. */
export function HalController(path = ''): ClassDecorator {
  return applyDecorators(
    Controller(path),
    UsePipes(InputPipe),
    UseInterceptors(HalInterceptor),
  );
}
