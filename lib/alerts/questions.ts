/** The bot answers what the admin panel does. */
export { answerQuestion } from "@/lib/admin/questions";
