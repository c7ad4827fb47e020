-- AlterTable
ALTER TABLE "Medication" ADD COLUMN     "sealedBarcodes" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "sealedCatalogId" TEXT;
