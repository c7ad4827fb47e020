// Model-written, and reviewed by no expert. It only helps to find and name a medicine: it holds no
// warnings, side effects, doses or prices. A line's English name makes its code, so it never changes.

/** English; Portuguese; other names of the substance; purposes; forms; strengths; brands. */
export const GENERICS = `
Paracetamol; Paracetamol; acetaminophen, acetaminofeno; pain; tablet, liquid, drops; 325 500 650 750 1000 mg; Tylenol, Panadol
Metamizole; Dipirona; dipyrone, metamizol; pain; tablet, drops; 500 1000 mg; Novalgina
Ibuprofen; Ibuprofeno; ; pain, inflammation; tablet, capsule, liquid; 200 400 600 800 mg; Advil, Alivium, Nurofen
Naproxen; Naproxeno; ; pain, inflammation; tablet; 250 275 500 550 mg; Aleve, Flanax
Diclofenac; Diclofenaco; ; pain, inflammation; tablet, cream; 25 50 75 100 mg; Voltaren, Cataflam
Aspirin; Ácido acetilsalicílico; acetylsalicylic acid, AAS, ASA; pain, bloodClots; tablet; 75 81 100 300 325 500 mg; Aspirina
Tramadol; Tramadol; ; pain; capsule, tablet; 50 100 mg; Tramal
Codeine; Codeína; ; pain; tablet; 15 30 60 mg;
Morphine; Morfina; ; pain; tablet, liquid; 10 15 30 60 100 mg; Dimorf
Losartan; Losartana; ; bloodPressure; tablet; 25 50 100 mg; Cozaar, Aradois
Valsartan; Valsartana; ; bloodPressure, heart; tablet; 40 80 160 320 mg; Diovan
Candesartan; Candesartana; ; bloodPressure, heart; tablet; 4 8 16 32 mg; Atacand
Enalapril; Enalapril; ; bloodPressure, heart; tablet; 2.5 5 10 20 mg; Renitec
Lisinopril; Lisinopril; ; bloodPressure, heart; tablet; 2.5 5 10 20 40 mg; Zestril
Ramipril; Ramipril; ; bloodPressure, heart; capsule, tablet; 1.25 2.5 5 10 mg; Altace
Captopril; Captopril; ; bloodPressure, heart; tablet; 12.5 25 50 mg;
Amlodipine; Anlodipino; amlodipina, anlodipina; bloodPressure; tablet; 2.5 5 10 mg; Norvasc
Hydrochlorothiazide; Hidroclorotiazida; HCTZ; bloodPressure; tablet; 12.5 25 50 mg;
Chlortalidone; Clortalidona; chlorthalidone; bloodPressure; tablet; 12.5 25 50 mg; Higroton
Furosemide; Furosemida; frusemide; heart, bloodPressure; tablet; 20 40 80 mg; Lasix
Spironolactone; Espironolactona; ; heart, bloodPressure; tablet; 25 50 100 mg; Aldactone
Atenolol; Atenolol; ; bloodPressure, heart; tablet; 25 50 100 mg; Tenormin
Metoprolol; Metoprolol; ; bloodPressure, heart; tablet; 25 50 100 200 mg; Selozok, Lopressor
Bisoprolol; Bisoprolol; ; bloodPressure, heart; tablet; 1.25 2.5 5 10 mg; Concor
Carvedilol; Carvedilol; ; heart, bloodPressure; tablet; 3.125 6.25 12.5 25 mg; Coreg
Propranolol; Propranolol; ; bloodPressure, heart; tablet; 10 20 40 80 mg; Inderal
Digoxin; Digoxina; ; heart; tablet; 62.5 125 250 mcg; Lanoxin
Amiodarone; Amiodarona; ; heart; tablet; 100 200 mg; Ancoron
Simvastatin; Sinvastatina; ; cholesterol; tablet; 10 20 40 80 mg; Zocor
Atorvastatin; Atorvastatina; ; cholesterol; tablet; 10 20 40 80 mg; Lipitor
Rosuvastatin; Rosuvastatina; ; cholesterol; tablet; 5 10 20 40 mg; Crestor
Ezetimibe; Ezetimiba; ; cholesterol; tablet; 10 mg; Zetia
Warfarin; Varfarina; ; bloodClots; tablet; 1 2 2.5 3 5 7.5 mg; Marevan, Coumadin
Apixaban; Apixabana; ; bloodClots; tablet; 2.5 5 mg; Eliquis
Rivaroxaban; Rivaroxabana; ; bloodClots; tablet; 2.5 10 15 20 mg; Xarelto
Clopidogrel; Clopidogrel; ; bloodClots; tablet; 75 mg; Plavix
Metformin; Metformina; ; diabetes; tablet; 500 750 850 1000 mg; Glifage, Glucophage
Gliclazide; Gliclazida; ; diabetes; tablet; 30 60 80 mg; Diamicron
Glibenclamide; Glibenclamida; glyburide; diabetes; tablet; 2.5 5 mg; Daonil
Sitagliptin; Sitagliptina; ; diabetes; tablet; 25 50 100 mg; Januvia
Dapagliflozin; Dapagliflozina; ; diabetes, heart; tablet; 5 10 mg; Forxiga, Farxiga
Empagliflozin; Empagliflozina; ; diabetes, heart; tablet; 10 25 mg; Jardiance
Semaglutide; Semaglutida; ; diabetes; injection, tablet; ; Ozempic, Rybelsus
Insulin glargine; Insulina glargina; ; diabetes; injection; 100 300 unit/mL; Lantus
Insulin lispro; Insulina lispro; ; diabetes; injection; 100 200 unit/mL; Humalog
Insulin isophane; Insulina NPH; NPH insulin; diabetes; injection; 100 unit/mL; Humulin N
Levothyroxine; Levotiroxina; thyroxine; thyroid; tablet; 25 50 75 88 100 112 125 150 175 200 mcg; Puran T4, Synthroid, Euthyrox
Omeprazole; Omeprazol; ; stomach; capsule; 10 20 40 mg; Losec, Prilosec
Pantoprazole; Pantoprazol; ; stomach; tablet; 20 40 mg; Pantozol
Esomeprazole; Esomeprazol; ; stomach; tablet, capsule; 20 40 mg; Nexium
Ondansetron; Ondansetrona; ; stomach; tablet; 4 8 mg; Zofran, Vonau
Metoclopramide; Metoclopramida; ; stomach; tablet, drops; 5 10 mg; Plasil
Loperamide; Loperamida; ; stomach; capsule, tablet; 2 mg; Imodium, Imosec
Lactulose; Lactulose; ; stomach; liquid; 667 mg/mL;
Amoxicillin; Amoxicilina; amoxycillin; infection; capsule, tablet, liquid; 250 500 875 mg; Amoxil
Azithromycin; Azitromicina; ; infection; tablet, liquid; 250 500 mg; Zithromax
Cefalexin; Cefalexina; cephalexin; infection; capsule, liquid; 250 500 mg; Keflex
Ciprofloxacin; Ciprofloxacino; ciprofloxacina; infection; tablet; 250 500 750 mg; Cipro
Doxycycline; Doxiciclina; ; infection; capsule, tablet; 50 100 mg;
Nitrofurantoin; Nitrofurantoína; ; infection; capsule; 50 100 mg; Macrodantina
Metronidazole; Metronidazol; ; infection; tablet; 200 250 400 500 mg; Flagyl
Fluconazole; Fluconazol; ; infection; capsule; 50 100 150 200 mg; Diflucan
Aciclovir; Aciclovir; acyclovir; infection; tablet, cream; 200 400 800 mg; Zovirax
Loratadine; Loratadina; ; allergy; tablet, liquid; 10 mg; Claritin
Cetirizine; Cetirizina; ; allergy; tablet, liquid; 5 10 mg; Zyrtec
Fexofenadine; Fexofenadina; ; allergy; tablet; 60 120 180 mg; Allegra
Salbutamol; Salbutamol; albuterol; breathing; inhaler; 100 mcg/dose; Aerolin, Ventolin
Budesonide; Budesonida; ; breathing, allergy; inhaler, spray; 32 50 64 100 200 400 mcg/dose; Pulmicort
Tiotropium; Tiotrópio; ; breathing; inhaler; 2.5 18 mcg/dose; Spiriva
Montelukast; Montelucaste; ; breathing, allergy; tablet; 4 5 10 mg; Singulair
Prednisone; Prednisona; ; inflammation; tablet; 1 2.5 5 10 20 50 mg; Meticorten
Prednisolone; Prednisolona; ; inflammation; tablet, liquid; 1 5 20 40 mg; Predsim
Dexamethasone; Dexametasona; ; inflammation; tablet; 0.5 0.75 2 4 mg; Decadron
Methotrexate; Metotrexato; ; inflammation, bones; tablet, injection; 2.5 10 mg;
Allopurinol; Alopurinol; ; bones; tablet; 100 300 mg; Zyloric
Alendronate; Alendronato; alendronic acid; bones; tablet; 10 70 mg; Fosamax
Sertraline; Sertralina; ; mood; tablet; 25 50 100 mg; Zoloft
Fluoxetine; Fluoxetina; ; mood; capsule; 10 20 40 mg; Prozac
Escitalopram; Escitalopram; ; mood; tablet; 5 10 15 20 mg; Lexapro
Citalopram; Citalopram; ; mood; tablet; 10 20 40 mg; Celexa
Venlafaxine; Venlafaxina; ; mood; capsule; 37.5 75 150 mg; Effexor
Duloxetine; Duloxetina; ; mood, nerves; capsule; 20 30 60 mg; Cymbalta
Amitriptyline; Amitriptilina; ; mood, nerves; tablet; 10 25 50 75 mg;
Quetiapine; Quetiapina; ; mood; tablet; 25 50 100 200 300 mg; Seroquel
Risperidone; Risperidona; ; mood; tablet, liquid; 0.5 1 2 3 mg; Risperdal
Lithium carbonate; Carbonato de lítio; ; mood; tablet; 300 400 450 mg; Carbolitium
Clonazepam; Clonazepam; ; nerves, mood; tablet, drops; 0.25 0.5 1 2 mg; Rivotril
Diazepam; Diazepam; ; mood, nerves; tablet; 2 5 10 mg; Valium
Zolpidem; Zolpidem; ; sleep; tablet; 5 10 mg; Stilnox, Ambien
Melatonin; Melatonina; ; sleep; tablet, drops; ;
Gabapentin; Gabapentina; ; nerves; capsule, tablet; 100 300 400 600 800 mg; Neurontin
Pregabalin; Pregabalina; ; nerves; capsule; 25 50 75 150 300 mg; Lyrica
Carbamazepine; Carbamazepina; ; nerves; tablet; 100 200 400 mg; Tegretol
Levetiracetam; Levetiracetam; ; nerves; tablet, liquid; 250 500 750 1000 mg; Keppra
Donepezil; Donepezila; ; memory; tablet; 5 10 mg; Aricept
Memantine; Memantina; ; memory; tablet; 5 10 20 mg; Namenda
Tamsulosin; Tansulosina; ; urinary; capsule; 0.4 mg; Flomax, Secotex
Finasteride; Finasterida; ; urinary; tablet; 1 5 mg; Proscar
Estradiol; Estradiol; oestradiol; hormones; tablet, patch; 0.5 1 2 mg;
Desogestrel; Desogestrel; ; hormones; tablet; 75 mcg; Cerazette
Latanoprost; Latanoprosta; ; eyes; drops; 0.05 mg/mL; Xalatan
Timolol; Timolol; ; eyes; drops; 2.5 5 mg/mL;
Hydrocortisone; Hidrocortisona; ; skin, inflammation; cream, tablet; ;
Clotrimazole; Clotrimazol; ; skin, infection; cream; 1 %; Canesten
Vitamin D3; Vitamina D3; cholecalciferol, colecalciferol; vitamins, bones; capsule, tablet, drops; 400 800 1000 2000 7000 50000 unit;
Vitamin B12; Vitamina B12; cyanocobalamin, cianocobalamina; vitamins; tablet, injection; 500 1000 mcg;
Folic acid; Ácido fólico; ; vitamins; tablet; 0.4 1 5 mg;
Ferrous sulfate; Sulfato ferroso; ferrous sulphate; vitamins; tablet, drops; ;
Calcium carbonate; Carbonato de cálcio; ; vitamins, bones; tablet; 500 1250 1500 mg;
`;

/** In the same columns. Extracts differ too much to have common strengths. */
export const HERBALS = `
Valerian; Valeriana; Valeriana officinalis, valerian root extract; sleep; tablet, capsule; ;
Passionflower; Passiflora; Passiflora incarnata, maracujá; sleep, mood; tablet, liquid; ;
Chamomile; Camomila; Matricaria chamomilla; sleep, stomach; other; ;
St John's wort; Hipérico; Hypericum perforatum, erva-de-são-joão; mood; tablet, capsule; ;
Ginkgo; Ginkgo; Ginkgo biloba, Ginkgo biloba extract; memory; tablet, capsule; ;
Senna; Sene; Senna alexandrina; stomach; tablet; ;
Psyllium; Psyllium; ispaghula, Plantago ovata; stomach; powder; ; Metamucil
Espinheira-santa; Espinheira-santa; Maytenus ilicifolia; stomach; capsule; ;
Guaco; Guaco; Mikania glomerata; breathing; liquid; ;
Devil's claw; Garra-do-diabo; Harpagophytum procumbens; bones; tablet, capsule; ;
Saw palmetto; Saw palmetto; Serenoa repens, saw palmetto extract; urinary; capsule; ;
`;

/** English; Portuguese; ingredients; purposes; forms; brands. */
export const COMBINATIONS = `
Amoxicillin and clavulanate; Amoxicilina + clavulanato; amoxicillin, clavulanate; infection; tablet, liquid; Augmentin, Clavulin
Sulfamethoxazole and trimethoprim; Sulfametoxazol + trimetoprima; sulfamethoxazole, trimethoprim; infection; tablet, liquid; Bactrim
Levodopa and carbidopa; Levodopa + carbidopa; levodopa, carbidopa; nerves; tablet; Sinemet
Levodopa and benserazide; Levodopa + benserazida; levodopa, benserazide; nerves; tablet, capsule; Prolopa, Madopar
Budesonide and formoterol; Budesonida + formoterol; budesonide, formoterol; breathing; inhaler; Symbicort, Alenia
Ethinylestradiol and levonorgestrel; Etinilestradiol + levonorgestrel; ethinyl estradiol, levonorgestrel; hormones; tablet; Microvlar
`;
