/**
 * How to ask a particular tool for its version, where the general way fails or would be unsafe.
 *
 * @module
 */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { checkRecipes, ignoredIn } from "./checkRecipes.ts"
import type { Recipe } from "./recipeType.ts"
import { noRecipes, extend, CurrentRecipes } from "./recipes.ts"

export type { Recipe } from "./recipeType.ts"

/**
 * Adds recipes, which win over the built-in ones of the same name. With `builtIn: false` they are the only ones. A field
 * of the wrong type is a `Malformed` defect in the search that needs it.
 *
 * Two such layers add up only where one is provided to the other, as in `Layer.provide(mine, shared)`. Side by side, in
 * `Layer.merge` or in one list for `Effect.provide`, only the last counts.
 *
 * @example
 * ```ts
 * import * as Recipe from "@cliver/core/Recipe"
 *
 * export const Recipes = Recipe.layer([{ names: ["janky"], args: ["--release"], pattern: /release (\S+)/ }])
 * ```
 */
export const layer = (
  recipes: ReadonlyArray<Recipe>,
  options?: { readonly builtIn?: boolean | undefined }
): Layer.Layer<never> =>
  Layer.effect(
    CurrentRecipes,
    Effect.gen(function* () {
      const checked = checkRecipes(recipes)
      for (const remark of checked.flatMap(ignoredIn)) yield* Effect.logDebug(remark)
      return extend(options?.builtIn === false ? noRecipes : yield* CurrentRecipes, checked)
    })
  )

/** The names that stand for a sub-command, such as `docker compose`: the built-in ones and those of your recipes. */
export const subcommands: Effect.Effect<ReadonlyArray<string>> = Effect.map(CurrentRecipes, (recipes) =>
  recipes.names().filter((name) => name.includes(" "))
)
