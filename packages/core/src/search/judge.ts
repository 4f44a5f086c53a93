/** Holds what a probe showed against what is wanted. Pure. */
import * as Option from "effect/Option"
import type { Product } from "../catalogue/product.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import { isRefusedDownload } from "../installers/launchers.ts"
import type { PathMatch } from "../lookup/matches.ts"
import type { ProbeInput, ProbeResult } from "../probe/types.ts"
import { leavesSomeOut } from "../version/ranges.ts"
import { satisfies } from "../version/Requirement.ts"
import { acceptWithoutProbing, type JudgedCopy } from "./judgedCopy.ts"

/** Whether a copy must show that it works, even without a requirement. */
export const mustWork = ({ product, run }: Dependency, subcommand: ReadonlyArray<string> | undefined): boolean =>
  run === true || product !== undefined || subcommand !== undefined

type ProductVerdict = Pick<JudgedCopy, "isOtherProduct" | "unusualProduct" | "remark" | "optionAdvice">

const againstWantedProducts = (
  path: string,
  wanted: ReadonlyArray<string>,
  { product, works }: ProbeResult
): ProductVerdict => {
  // A broken tool shows no product, and its problem says more than this could.
  if (product === undefined ? !works : wanted.includes(product.id)) return {}
  const what = product === undefined ? "is not known to be any product" : `is ${product.title} (product ${product.id})`
  return { isOtherProduct: true, remark: `${path} ${what}, and ${wanted.join(" or ")} is wanted` }
}

const againstUsualProduct = (input: ProbeInput, product: Product | undefined): ProductVerdict => {
  const { path, products, requirement, scope, tool } = input
  const [usual] = products
  if (product === undefined || usual === undefined || product === usual) return {}
  // Whoever asks for `mariadb` expects MariaDB.
  if (scope.rules.base(path).startsWith(product.id) && tool?.owned !== true) return {}
  const fact = `${path} is ${product.title}, not ${usual.title}`
  if (product.implements === true)
    return { unusualProduct: true, remark: `${fact}; the version is the one that it implements` }
  const comparesNumbers = leavesSomeOut(requirement)
  return tool?.owned === true && comparesNumbers
    ? {
        isOtherProduct: true,
        remark: `${fact}, and has numbers of its own`,
        optionAdvice: `to allow it, set product to ${product.id}`
      }
    : {
        unusualProduct: true,
        remark: fact,
        optionAdvice: `to insist on one of them, set product to ${usual.id} or ${product.id}`
      }
}

const versionFits = ({ dependency, requirement, subcommand }: ProbeInput, { probed, works }: ProbeResult): boolean =>
  requirement === undefined
    ? works || !mustWork(dependency, subcommand)
    : probed !== undefined && satisfies(requirement, probed.compared)

const launcherRemark = (path: string, { complaint, fetches }: ProbeResult): string | undefined =>
  fetches === true || (complaint !== undefined && isRefusedDownload(complaint))
    ? `${path} fetches the version that the project asks for at its first use, which a check never lets it do`
    : undefined

export const judge = (match: PathMatch, input: ProbeInput, result: ProbeResult): JudgedCopy => {
  const { complaint, fetches, origin, placeholder, probed, problem, product, recorded } = result
  const wanted = input.dependency.product
  const { isOtherProduct, optionAdvice, remark, unusualProduct } =
    wanted === undefined ? againstUsualProduct(input, product) : againstWantedProducts(match.path, wanted, result)
  const fits = versionFits(input, result)
  return {
    ...acceptWithoutProbing(match),
    satisfies: fits && isOtherProduct !== true,
    version: Option.fromUndefinedOr(probed?.version),
    compared: Option.fromUndefinedOr(probed?.compared),
    problem: Option.fromUndefinedOr(problem),
    product: product?.id,
    versionFrom: recorded ? "records" : undefined,
    remark: remark ?? (fits ? undefined : launcherRemark(match.path, result)),
    isOtherProduct,
    unusualProduct,
    optionAdvice,
    complaint,
    origin,
    fetches,
    placeholder
  }
}
