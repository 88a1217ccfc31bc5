// Named here so that the built types keep its declaration of the items.
import "./register.ts";

export { type AddressData, addressInfo } from "./address.ts";
export { type IdentificationData, identificationInfo } from "./identification.ts";
export { type MeasurementData, measurementInfo } from "./measurement.ts";
export { type NameData, nameInfo } from "./name.ts";
export { type PaperData, paperInfo } from "./paper.ts";
export { type TelephoneData, telephoneInfo } from "./telephone.ts";
export * from "./items.ts";
