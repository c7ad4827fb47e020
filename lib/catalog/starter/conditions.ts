// Model-written, and reviewed by no expert: ICD-10's codes with plain names, not its official titles.

/** Range; English; Portuguese. */
export const CHAPTERS = `
A00-B99; Infections and parasites; Infecções e parasitas
C00-D48; Tumours; Tumores
D50-D89; Blood and immune system; Sangue e sistema imunológico
E00-E90; Hormones, nutrition and metabolism; Hormônios, nutrição e metabolismo
F00-F99; Mental health and behaviour; Saúde mental e comportamento
G00-G99; Nervous system; Sistema nervoso
H00-H59; Eyes; Olhos
H60-H95; Ears; Ouvidos
I00-I99; Heart and circulation; Coração e circulação
J00-J99; Breathing; Respiração
K00-K93; Digestion; Digestão
L00-L99; Skin; Pele
M00-M99; Bones, joints and muscles; Ossos, articulações e músculos
N00-N99; Kidneys, bladder and genitals; Rins, bexiga e órgãos genitais
O00-O99; Pregnancy and childbirth; Gravidez e parto
P00-P96; Around birth; Período do nascimento
Q00-Q99; Conditions present from birth; Condições congênitas
R00-R99; Symptoms and findings; Sintomas e achados
S00-T98; Injuries and poisoning; Lesões e intoxicações
U04-U99; Codes for special purposes; Códigos para fins especiais
V01-Y98; Outside causes of harm; Causas externas
Z00-Z99; Other reasons for care; Outros motivos de atendimento
`;

/** Code; English; Portuguese; synonyms in both. */
export const CONDITIONS = `
A09; Infectious diarrhoea and gastroenteritis; Diarreia e gastroenterite infecciosas; stomach bug, diarrhea, virose intestinal
A90; Dengue; Dengue; dengue fever
B02.9; Shingles; Herpes-zóster; herpes zoster, cobreiro
B24; HIV disease; Doença pelo HIV; HIV, AIDS
C50.9; Breast cancer; Câncer de mama;
C61; Prostate cancer; Câncer de próstata;
D50.9; Iron deficiency anaemia; Anemia por deficiência de ferro; iron deficiency anemia, anemia ferropriva
D64.9; Anaemia, unspecified; Anemia não especificada; anaemia, anemia
E03.9; Hypothyroidism; Hipotireoidismo; underactive thyroid
E05.9; Hyperthyroidism; Hipertireoidismo; overactive thyroid, thyrotoxicosis
E10; Type 1 diabetes mellitus; Diabetes mellitus tipo 1; type 1 diabetes, diabetes tipo 1, DM1
E10.9; Type 1 diabetes mellitus without complications; Diabetes mellitus tipo 1 sem complicações;
E11; Type 2 diabetes mellitus; Diabetes mellitus tipo 2; type 2 diabetes, diabetes tipo 2, DM2
E11.9; Type 2 diabetes mellitus without complications; Diabetes mellitus tipo 2 sem complicações;
E14; Diabetes mellitus, type not stated; Diabetes mellitus de tipo não informado; diabetes
E55.9; Vitamin D deficiency; Deficiência de vitamina D;
E66.9; Obesity; Obesidade;
E78.0; High cholesterol; Colesterol alto; hypercholesterolaemia, hypercholesterolemia, hipercolesterolemia
E78.5; Hyperlipidaemia; Hiperlipidemia; hyperlipidemia, high blood fats, dislipidemia
F03; Dementia; Demência;
F17.2; Tobacco dependence; Dependência de tabaco; smoking, tabagismo
F20.9; Schizophrenia; Esquizofrenia;
F31.9; Bipolar disorder; Transtorno bipolar;
F32.9; Depressive episode; Episódio depressivo; depression, depressão
F41.1; Generalised anxiety disorder; Transtorno de ansiedade generalizada; GAD, TAG
F41.9; Anxiety disorder; Transtorno de ansiedade; anxiety, ansiedade
F84.0; Childhood autism; Autismo infantil; autism, autismo
F90.0; Attention deficit hyperactivity disorder; Transtorno do déficit de atenção com hiperatividade; ADHD, TDAH
G20; Parkinson's disease; Doença de Parkinson; Parkinson
G30.9; Alzheimer's disease; Doença de Alzheimer; Alzheimer
G35; Multiple sclerosis; Esclerose múltipla;
G40.9; Epilepsy; Epilepsia;
G43.9; Migraine; Enxaqueca; migrânea
G47.0; Insomnia; Insônia;
G47.3; Sleep apnoea; Apneia do sono; sleep apnea
H10.9; Conjunctivitis; Conjuntivite; pink eye
H26.9; Cataract; Catarata;
H40.9; Glaucoma; Glaucoma;
H66.9; Middle ear infection; Otite média; otitis media
I10; Essential hypertension; Hipertensão essencial; hypertension, high blood pressure, hipertensão, hipertensão arterial, pressão alta, HAS
I20.9; Angina; Angina;
I21.9; Acute myocardial infarction; Infarto agudo do miocárdio; heart attack, infarto, ataque cardíaco
I25.9; Chronic ischaemic heart disease; Doença isquêmica crônica do coração; coronary heart disease, doença coronariana
I48; Atrial fibrillation and flutter; Fibrilação e flutter atrial; atrial fibrillation, AF, AFib, fibrilação atrial
I50.9; Heart failure; Insuficiência cardíaca;
I64; Stroke; Acidente vascular cerebral; AVC, derrame
I83.9; Varicose veins of the legs; Varizes das pernas;
J00; Common cold; Resfriado comum; cold, resfriado
J01.9; Acute sinusitis; Sinusite aguda;
J03.9; Acute tonsillitis; Amigdalite aguda;
J11.1; Influenza; Gripe; flu
J18.9; Pneumonia; Pneumonia;
J30.4; Allergic rhinitis; Rinite alérgica; rinite
J44.9; Chronic obstructive pulmonary disease; Doença pulmonar obstrutiva crônica; COPD, DPOC
J45.9; Asthma; Asma;
K21.9; Gastro-oesophageal reflux disease; Doença do refluxo gastroesofágico; reflux, GERD, GORD, refluxo, DRGE
K29.7; Gastritis; Gastrite;
K58.9; Irritable bowel syndrome without diarrhoea; Síndrome do intestino irritável sem diarreia; IBS
K59.0; Constipation; Constipação intestinal; prisão de ventre
L20.9; Atopic dermatitis; Dermatite atópica; eczema
L40.9; Psoriasis; Psoríase;
M06.9; Rheumatoid arthritis; Artrite reumatoide;
M10.9; Gout; Gota;
M19.9; Osteoarthritis; Artrose; arthrosis, osteoartrite
M54.5; Low back pain; Dor lombar; back pain, lombalgia, dor nas costas
M79.7; Fibromyalgia; Fibromialgia;
M81.9; Osteoporosis; Osteoporose;
N18.9; Chronic kidney disease; Doença renal crônica; CKD, DRC
N20.0; Kidney stone; Cálculo renal; pedra nos rins
N39.0; Urinary tract infection; Infecção urinária; UTI, ITU
N40; Enlarged prostate; Hiperplasia da próstata; BPH, HPB, próstata aumentada
N95.1; Menopause symptoms; Sintomas da menopausa; menopause, menopausa
R05; Cough; Tosse;
R11; Nausea and vomiting; Náusea e vômitos; enjoo
R42; Dizziness; Tontura;
R50.9; Fever; Febre;
R51; Headache; Dor de cabeça; cefaleia
U07.1; COVID-19; COVID-19; coronavirus, coronavírus
`;
