-- CreateEnum
CREATE TYPE "Catalog" AS ENUM ('medicines', 'conditions');

-- CreateEnum
CREATE TYPE "CatalogSystem" AS ENUM ('icd10', 'icd10cm', 'dron', 'starter', 'clinic');

-- CreateEnum
CREATE TYPE "CatalogOrigin" AS ENUM ('starter', 'clinic', 'imported');

-- CreateEnum
CREATE TYPE "CatalogLevel" AS ENUM ('chapter', 'group', 'category', 'subcategory', 'ingredient', 'product');

-- CreateEnum
CREATE TYPE "MedicineCategory" AS ENUM ('generic', 'brand', 'herbal');

-- CreateEnum
CREATE TYPE "CatalogCause" AS ENUM ('starter', 'import', 'edit', 'suggestion');

-- CreateEnum
CREATE TYPE "CatalogImportState" AS ENUM ('reading', 'storing', 'done', 'failed');

-- CreateEnum
CREATE TYPE "CatalogSuggestionState" AS ENUM ('open', 'approved', 'rejected');

-- CreateTable
CREATE TABLE "CatalogEntry" (
    "id" UUID NOT NULL,
    "catalog" "Catalog" NOT NULL,
    "system" "CatalogSystem" NOT NULL,
    "code" TEXT NOT NULL,
    "origin" "CatalogOrigin" NOT NULL,
    "source" TEXT NOT NULL,
    "level" "CatalogLevel" NOT NULL,
    "nameEn" TEXT,
    "namePt" TEXT,
    "synonyms" TEXT[],
    "parentId" UUID,
    "retired" BOOLEAN NOT NULL,
    "replacedById" UUID,
    "addedIn" INTEGER NOT NULL,
    "changedIn" INTEGER NOT NULL,
    "rxcui" TEXT,
    "category" "MedicineCategory",
    "purposes" TEXT[],
    "ingredients" TEXT[],
    "forms" TEXT[],
    "doseForm" TEXT,
    "strengths" TEXT[],
    "pageSource" TEXT,
    "pageLanguage" TEXT,
    "route" TEXT,
    "uses" TEXT,
    "warnings" TEXT,
    "sideEffects" TEXT[],
    "usualDoses" TEXT,
    "price" DECIMAL(14,4),
    "currency" TEXT,
    "leafletUrl" TEXT,
    "leafletFileId" UUID,
    "photoFileId" UUID,
    "words" tsvector NOT NULL,
    "weight" INTEGER NOT NULL,
    "sortKey" TEXT NOT NULL,
    "ingredientKeys" TEXT[],
    "equivalence" TEXT,

    CONSTRAINT "CatalogEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CatalogBarcode" (
    "gtin" TEXT NOT NULL,
    "entryId" UUID NOT NULL,

    CONSTRAINT "CatalogBarcode_pkey" PRIMARY KEY ("gtin")
);

-- CreateTable
CREATE TABLE "CatalogWord" (
    "catalog" "Catalog" NOT NULL,
    "word" TEXT NOT NULL,

    CONSTRAINT "CatalogWord_pkey" PRIMARY KEY ("catalog","word")
);

-- CreateTable
CREATE TABLE "CatalogVersion" (
    "id" UUID NOT NULL,
    "catalog" "Catalog" NOT NULL,
    "number" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "cause" "CatalogCause" NOT NULL,
    "label" TEXT NOT NULL,
    "added" INTEGER NOT NULL,
    "changed" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "accountId" UUID,

    CONSTRAINT "CatalogVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CatalogChange" (
    "versionId" UUID NOT NULL,
    "entryId" UUID NOT NULL,
    "field" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT,

    CONSTRAINT "CatalogChange_pkey" PRIMARY KEY ("versionId","entryId","field")
);

-- CreateTable
CREATE TABLE "CatalogImport" (
    "id" UUID NOT NULL,
    "catalog" "Catalog" NOT NULL,
    "fileName" TEXT NOT NULL,
    "state" "CatalogImportState" NOT NULL,
    "percent" INTEGER NOT NULL DEFAULT 0,
    "format" TEXT,
    "assumedEncoding" TEXT,
    "unknownColumns" TEXT[],
    "added" INTEGER NOT NULL DEFAULT 0,
    "changed" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "skipped" INTEGER NOT NULL DEFAULT 0,
    "fault" TEXT,
    "faultLine" INTEGER,
    "faultDetail" TEXT,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "heardAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CatalogImport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CatalogImportSkip" (
    "importId" UUID NOT NULL,
    "line" INTEGER NOT NULL,
    "code" TEXT NOT NULL,
    "column" TEXT,
    "reason" TEXT NOT NULL,

    CONSTRAINT "CatalogImportSkip_pkey" PRIMARY KEY ("importId","line")
);

-- CreateTable
CREATE TABLE "CatalogSuggestion" (
    "id" UUID NOT NULL,
    "catalog" "Catalog" NOT NULL,
    "name" TEXT,
    "note" TEXT,
    "entryId" UUID,
    "barcode" TEXT,
    "state" "CatalogSuggestionState" NOT NULL DEFAULT 'open',
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CatalogSuggestion_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "CatalogEntry_catalog_weight_idx" ON "CatalogEntry"("catalog", "weight");

-- CreateIndex
CREATE INDEX "CatalogEntry_catalog_sortKey_idx" ON "CatalogEntry"("catalog", "sortKey");

-- CreateIndex
CREATE INDEX "CatalogEntry_catalog_origin_addedIn_idx" ON "CatalogEntry"("catalog", "origin", "addedIn");

-- CreateIndex
CREATE INDEX "CatalogEntry_words_idx" ON "CatalogEntry" USING GIN ("words");

-- CreateIndex
CREATE INDEX "CatalogBarcode_entryId_idx" ON "CatalogBarcode"("entryId");

-- CreateIndex
CREATE INDEX "CatalogVersion_hash_idx" ON "CatalogVersion"("hash");

-- CreateIndex
CREATE UNIQUE INDEX "CatalogVersion_catalog_number_key" ON "CatalogVersion"("catalog", "number");

-- CreateIndex
CREATE INDEX "CatalogSuggestion_state_at_idx" ON "CatalogSuggestion"("state", "at");

-- AddForeignKey
ALTER TABLE "CatalogEntry" ADD CONSTRAINT "CatalogEntry_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "CatalogEntry"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "CatalogEntry" ADD CONSTRAINT "CatalogEntry_replacedById_fkey" FOREIGN KEY ("replacedById") REFERENCES "CatalogEntry"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "CatalogBarcode" ADD CONSTRAINT "CatalogBarcode_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "CatalogEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CatalogVersion" ADD CONSTRAINT "CatalogVersion_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CatalogChange" ADD CONSTRAINT "CatalogChange_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "CatalogVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CatalogChange" ADD CONSTRAINT "CatalogChange_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "CatalogEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CatalogImportSkip" ADD CONSTRAINT "CatalogImportSkip_importId_fkey" FOREIGN KEY ("importId") REFERENCES "CatalogImport"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CatalogSuggestion" ADD CONSTRAINT "CatalogSuggestion_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "CatalogEntry"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Most entries leave these empty, and a partial index costs them nothing.
CREATE INDEX "CatalogEntry_children" ON "CatalogEntry" ("parentId") WHERE "parentId" IS NOT NULL;
CREATE INDEX "CatalogEntry_equivalents" ON "CatalogEntry" (equivalence) WHERE equivalence IS NOT NULL;
CREATE INDEX "CatalogEntry_ingredients" ON "CatalogEntry" USING GIN ("ingredientKeys")
  WHERE "ingredientKeys" IS NOT NULL;
CREATE INDEX "CatalogEntry_pages" ON "CatalogEntry" (id) WHERE "pageSource" IS NOT NULL;
CREATE UNIQUE INDEX "CatalogImport_running" ON "CatalogImport" ((true))
  WHERE state IN ('reading', 'storing');

-- A file lists its entries in any order, and a version is written once its changes are known.
ALTER TABLE "CatalogEntry"
  ALTER CONSTRAINT "CatalogEntry_parentId_fkey" DEFERRABLE INITIALLY DEFERRED,
  ALTER CONSTRAINT "CatalogEntry_replacedById_fkey" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "CatalogChange"
  ALTER CONSTRAINT "CatalogChange_versionId_fkey" DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "CatalogEntry"
  ADD CONSTRAINT "CatalogEntry_named" CHECK (num_nonnulls("nameEn", "namePt") > 0),
  ADD CONSTRAINT "CatalogEntry_replaced" CHECK ("replacedById" IS NULL OR retired),
  ADD CONSTRAINT "CatalogEntry_price" CHECK (price IS NULL OR (price >= 0 AND currency IS NOT NULL)),
  ADD CONSTRAINT "CatalogEntry_leaflet" CHECK ("leafletUrl" LIKE 'https://%'),
  ADD CONSTRAINT "CatalogEntry_page_source" CHECK ("pageSource" IS NOT NULL OR num_nonnulls(
    route, uses, warnings, nullif("sideEffects", '{}'), "usualDoses", price,
    "leafletUrl", "leafletFileId", "photoFileId") = 0);
ALTER TABLE "CatalogBarcode" ADD CONSTRAINT "CatalogBarcode_gtin" CHECK (gtin ~ '^[0-9]{14}$');

CREATE FUNCTION keep_catalog_entry() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'A catalogue entry is never deleted, and its code never changes';
END $$;

CREATE TRIGGER "CatalogEntry_kept" BEFORE DELETE OR UPDATE OF id, catalog, system, code
  ON "CatalogEntry" FOR EACH ROW EXECUTE FUNCTION keep_catalog_entry();

-- An entry gets its files by an update, so that an import fires no trigger for each new row.
CREATE TRIGGER "CatalogEntry_photoFileId" AFTER UPDATE OF "photoFileId" ON "CatalogEntry"
  FOR EACH ROW EXECUTE FUNCTION hold_file('photoFileId');
CREATE TRIGGER "CatalogEntry_leafletFileId" AFTER UPDATE OF "leafletFileId" ON "CatalogEntry"
  FOR EACH ROW EXECUTE FUNCTION hold_file('leafletFileId');
