// As in the zone, compression is left to whatever stands in front.
export default { compress: false };
