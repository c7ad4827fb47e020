import account from "./account.json";
import adherence from "./adherence.json";
import admin from "./admin.json";
import alarm from "./alarm.json";
import alerts from "./alerts.json";
import auth from "./auth.json";
import catalog from "./catalog.json";
import catalogAdmin from "./catalogAdmin.json";
import catalogTerms from "./catalogTerms.json";
import circle from "./circle.json";
import common from "./common.json";
import effects from "./effects.json";
import health from "./health.json";
import history from "./history.json";
import importing from "./importing.json";
import inbox from "./inbox.json";
import managed from "./managed.json";
import medicineForm from "./medicineForm.json";
import medicines from "./medicines.json";
import notes from "./notes.json";
import photos from "./photos.json";
import push from "./push.json";
import reminders from "./reminders.json";
import reports from "./reports.json";
import requests from "./requests.json";
import scanning from "./scanning.json";
import schedule from "./schedule.json";
import settings from "./settings.json";
import shell from "./shell.json";
import stock from "./stock.json";
import today from "./today.json";
import travel from "./travel.json";
import worker from "./worker.json";

const messages = {
  account,
  adherence,
  admin,
  alarm,
  alerts,
  auth,
  catalog,
  catalogAdmin,
  catalogTerms,
  circle,
  common,
  effects,
  health,
  history,
  importing,
  inbox,
  managed,
  medicineForm,
  medicines,
  notes,
  photos,
  push,
  reminders,
  reports,
  requests,
  scanning,
  schedule,
  settings,
  shell,
  stock,
  today,
  travel,
  worker,
};

export default messages;
