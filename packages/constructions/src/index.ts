export { alternating, cyclic, dihedral, symmetric } from "./basic.ts";
export { rubiksCube } from "./cube.ts";
export { frobenius, paley } from "./frobenius.ts";
export { agammal, agl, asl, gl, pgammal, pgl, psl, sl } from "./linear.ts";
export { mathieu } from "./mathieu.ts";
export { directProduct, iteratedWreath, productWreath, wreath } from "./products.ts";
export { diagonal, regular } from "./regular.ts";
export { onSubsets } from "./subsets.ts";
