import account from "./account.json";
import admin from "./admin.json";
import alarm from "./alarm.json";
import auth from "./auth.json";
import common from "./common.json";
import importing from "./importing.json";
import medicineForm from "./medicineForm.json";
import medicines from "./medicines.json";
import push from "./push.json";
import reminders from "./reminders.json";
import schedule from "./schedule.json";
import settings from "./settings.json";
import shell from "./shell.json";
import today from "./today.json";
import travel from "./travel.json";
import worker from "./worker.json";

const messages = {
  account,
  admin,
  alarm,
  auth,
  common,
  importing,
  medicineForm,
  medicines,
  push,
  reminders,
  schedule,
  settings,
  shell,
  today,
  travel,
  worker,
};

export default messages;
