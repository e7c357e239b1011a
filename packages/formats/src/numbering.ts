/** How a text names the points 0, 1, 2, …: by `labels` if there are any, or else by numbers that start at `from`. */
export interface Numbering {
  readonly from: 0 | 1;
  readonly labels?: readonly string[];
}
