import alarm from "./alarm.json";
import common from "./common.json";
import reminders from "./reminders.json";
import shell from "./shell.json";
import today from "./today.json";
import travel from "./travel.json";

/** What Today and the alarm need. The rest loads with the first other screen. */
const messages = { alarm, common, reminders, shell, today, travel };

export default messages;
